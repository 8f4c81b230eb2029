import { z } from "zod";
import { AuthError, type FieldCode, type Problem } from "./errors.ts";
import type { Messages } from "./messages/catalogue.ts";

// A schema's rule names its fault as data: a code, the name of a message, and that message's parameters. zod carries
// only text from a rule to its issue, so the data travels as JSON. The edge words it in the caller's language.

export type Label = keyof Messages["labels"];
type FaultName = keyof Messages["input"];
/** A label stands for the name of a field, which differs by language. */
type Parameter = string | number | { label: Label };
type Fault = [codigo: FieldCode, name: FaultName, ...parameters: Parameter[]];

const PREFIX = "fault ";

/** Give this to zod as the error of a rule. */
export function fault(...data: Fault): string {
  return PREFIX + JSON.stringify(data);
}

function toProblem({ path, message }: z.core.$ZodIssue): Problem {
  const campo = path.join(".") || "body";
  if (!message.startsWith(PREFIX)) return { campo, codigo: "INVALID", phrase: () => message };
  const [codigo, name, ...parameters]: Fault = JSON.parse(message.slice(PREFIX.length));
  function phrase({ input, labels }: Messages): string {
    const wording: string | ((...values: never[]) => string) = input[name];
    const values = parameters.map((value) => (typeof value === "object" ? labels[value.label] : value));
    return typeof wording === "string" ? wording : Reflect.apply(wording, undefined, values);
  }
  return { campo, codigo, phrase };
}

export function toValidationError({ issues }: z.ZodError): AuthError {
  return new AuthError("VALIDATION", { problems: issues.map(toProblem) });
}

/** zod's own kind of error, with sentences in place of the data. Its `cause` is the same fault as an `AuthError`. */
export function toReadableZodError(error: z.ZodError): z.ZodError {
  const cause = toValidationError(error);
  const issues = error.issues.map((issue, index) => ({ ...issue, message: cause.errores?.[index]?.mensaje ?? "" }));
  return Object.assign(new z.ZodRealError(issues), { cause });
}

/** For input that passes no procedure, such as the command's. */
export async function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Promise<Output> {
  const result = await schema.safeParseAsync(input);
  if (!result.success) throw toValidationError(result.error);
  return result.data;
}
