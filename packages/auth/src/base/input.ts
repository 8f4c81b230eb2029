import { z } from "zod";
import { AuthError, type FieldCode, type Problem } from "./errors.ts";
import { DEFAULT_MESSAGES, type Messages, type Phrase } from "./messages/catalogue.ts";

type Label = keyof Messages["labels"];

/** zod takes a rule's message as text. This leads from that text back to the rule, and is filled as schemas are defined. */
const RULES = new Map<string, Omit<Problem, "campo">>();

/** The message of a schema's rule. */
export function rule(codigo: FieldCode, phrase: Phrase): string {
  const text = phrase(DEFAULT_MESSAGES);
  RULES.set(text, { codigo, phrase });
  return text;
}

export function missing(label: Label): string {
  return rule("REQUIRED", ({ input, labels }) => input.missing(labels[label]));
}

export function tooLong(label: Label, max: number): string {
  return rule("TOO_LONG", ({ input, labels }) => input.tooLong(labels[label], max));
}

/** A procedure's input. Keys that the shape does not name are dropped. */
export function inputObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, { error: rule("WRONG_TYPE", ({ input }) => input.notAnObject) });
}

export function stringInput(label: Label): z.ZodString {
  const [ifAbsent, otherwise] = [
    missing(label),
    rule("WRONG_TYPE", ({ input, labels }) => input.notText(labels[label])),
  ];
  return z.string({ error: ({ input }) => (input == null ? ifAbsent : otherwise) });
}

/** Trimmed text that may be empty. Half a surrogate pair is refused because no store can keep it. */
export function textInput(label: Label, maxLength: number, { multiline = false } = {}): z.ZodString {
  const forbidden = multiline ? /(?![\t\n\r])[\p{Cc}\p{Cs}]/u : /[\p{Cc}\p{Cs}]/u;
  return stringInput(label)
    .trim()
    .max(maxLength, tooLong(label, maxLength))
    .refine(
      (text) => !forbidden.test(text),
      rule("BAD_FORMAT", ({ input, labels }) => input.controlCharacter(labels[label])),
    );
}

/** Forms and query strings send numbers as text, so a string of digits counts as a number. */
export function integerInput(label: Label, min: number, max: number): z.ZodType<number, number | string> {
  const error = rule("OUT_OF_RANGE", ({ input, labels }) => input.notInRange(labels[label], min, max));
  return z
    .union([z.number(), z.string()], { error })
    .describe(`A whole number from ${min} to ${max}`)
    .transform((value) => (typeof value === "string" && /^\s*\d+\s*$/.test(value) ? Number(value) : value))
    .pipe(z.int({ error, abort: true }).min(min, error).max(max, error));
}

const ISO_TIME =
  /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)(?:\[[\w/+:-]+\])?$/i;

/** A time with an offset, in the forms of ISO 8601 that languages, databases and `date` write. */
export function timeInput(error: string): z.ZodType<string, string> {
  function inFull(text: string): string {
    const [, year, month, day, hour, minute = "00", second = "00", fraction = "0", zone = "+00", zoneMinutes = "00"] =
      ISO_TIME.exec(text.trim()) ?? [];
    return year ? `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction}${zone}:${zoneMinutes}` : text;
  }
  return z
    .string({ error })
    .meta({ format: "date-time" })
    .overwrite(inFull)
    .pipe(z.iso.datetime({ offset: true, error }));
}

export function choiceInput<const Choices extends readonly string[]>(
  label: Label,
  choices: Choices,
): z.ZodEnum<z.core.util.ToEnum<Choices[number]>> {
  return z.enum(choices, {
    error: rule("NOT_A_CHOICE", ({ input, labels }) => input.notAChoice(labels[label], choices.join(", "))),
  });
}

/** A field that may be left out (undefined) or left blank (null), as a form leaves it. */
export function blankable<Output, Input>(
  field: z.ZodType<Output, Input>,
): z.ZodOptional<z.ZodType<Output | null, Input | null>> {
  const blankToNull = (value: Input | null): Input | null =>
    typeof value === "string" && value.trim() === "" ? null : value;
  return z.preprocess(blankToNull, field.nullable()).optional();
}

/** False for an error of a host's own schema. */
export function isFromOurRules(error: unknown): error is z.ZodError {
  return error instanceof z.ZodError && error.issues.every(({ message }) => RULES.has(message));
}

export function toValidationError({ issues }: z.ZodError): AuthError {
  const problems = issues.map((issue): Problem => {
    const { codigo = "INVALID", phrase = (): string => issue.message } = RULES.get(issue.message) ?? {};
    // Two rules that share a sentence tell themselves apart by this parameter.
    return {
      campo: issue.path.join(".") || "body",
      codigo: (issue.code === "custom" && issue.params?.codigo) || codigo,
      phrase,
    };
  });
  return new AuthError("VALIDATION", { problems });
}

/** For input that passes no procedure, such as the command's. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (!result.success) throw toValidationError(result.error);
  return result.data;
}
