import { AuthError, invalidField, type Problem } from "../../base/errors.ts";
import { callHost } from "../../base/host-call.ts";
import { type Field, type FieldValues, isWrittenBy, type StandardSchema, type Verdict, type Writer } from "./field.ts";

/** A user's fields must stay small, since the guard reads them on every request. */
const MAX_KILOBYTES = 8;
const MAX_DEPTH = 32;

/** JSON that every store gives back as it went in. MongoDB reads meaning into some keys. */
export function isStorable(value: unknown, depth = 0): boolean {
  if (typeof value === "string") return !/\p{Cs}/u.test(value);
  if (typeof value !== "object" || value === null)
    return value === null || typeof value === "boolean" || Number.isFinite(value);
  if (depth >= MAX_DEPTH || ![Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value)))
    return false;
  return Object.entries(value).every(
    ([key, part]) =>
      !/^(\$|_bsontype$|__proto__$)|[\0\p{Cs}]/u.test(key) && (part === undefined || isStorable(part, depth + 1)),
  );
}

function sizeOf(values: FieldValues = {}): number {
  return Buffer.byteLength(JSON.stringify(values));
}

/**
 * Returns a user's fields after a change. If another app has already stored too much, a change that does not grow them
 * is still allowed.
 */
export function mergeFields(stored: FieldValues | undefined, change: FieldValues): FieldValues {
  const merged = { ...stored, ...change };
  if (sizeOf(merged) <= Math.max(MAX_KILOBYTES * 1024, sizeOf(stored))) return merged;
  throw invalidField(Object.keys(change)[0] ?? "body", "TOO_LARGE", ({ input }) => input.fieldsTooLarge(MAX_KILOBYTES));
}

interface ZodLike {
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: { message: string }[] } }>;
}

/** zod's own `validate` runs an asynchronous check twice, and nobody could catch a rejection of the first run. */
function verdictOf(schema: StandardSchema & ZodLike, value: unknown): Promise<Verdict<unknown>> {
  return callHost(async () => {
    if (!schema.safeParseAsync) return schema["~standard"].validate(value);
    const { data, error } = await schema.safeParseAsync(value);
    return error ? { issues: error.issues } : { value: data };
  });
}

async function judge({ name, schema }: Field, given: unknown): Promise<{ value: unknown } | { problem: Problem }> {
  const validate = (value: unknown): Promise<Verdict<unknown>> =>
    verdictOf(schema, value).catch((cause: unknown) => {
      throw new AuthError("INTERNAL", { cause: new Error(`the schema of the field ${name} failed`, { cause }) });
    });
  const first = await validate(given);
  if (!first.issues && !isStorable(first.value)) {
    return { problem: { campo: name, codigo: "WRONG_TYPE", phrase: ({ input }) => input.fieldNotJson(name) } };
  }
  // What is stored is judged again when it is read. A value that would not pass then must not seem saved.
  const value: unknown = first.issues ? undefined : JSON.parse(JSON.stringify(first.value));
  const issues = first.issues ?? (await validate(value)).issues;
  if (!issues) return { value };
  const reason = issues[0]?.message ?? "";
  return { problem: { campo: name, codigo: "INVALID", phrase: ({ input }) => input.fieldDoesNotFit(name, reason) } };
}

/** The fields in an input that `writer` may write, as their schemas give them. Any other key is dropped. */
export async function acceptFields(fields: Field[], writer: Writer, input: unknown): Promise<FieldValues | undefined> {
  const values: FieldValues = {};
  const problems: Problem[] = [];
  for (const field of fields) {
    const given = (input as FieldValues | undefined)?.[field.name];
    if (given === undefined || !isWrittenBy(writer, field)) continue;
    const outcome = await judge(field, given);
    if ("problem" in outcome) problems.push(outcome.problem);
    else values[field.name] = outcome.value;
  }
  if (problems.length > 0) throw new AuthError("VALIDATION", { problems });
  return Object.keys(values).length > 0 ? mergeFields(undefined, values) : undefined;
}

/** A schema that throws or hangs is treated as refusing the value, so that it locks nobody out. */
export async function shownValue({ schema, default: fallback = null }: Field, stored: unknown): Promise<unknown> {
  // Values are copied, since concurrent reads share one record, and the host may change what it is given.
  const copyOf = (value: unknown): unknown => (typeof value === "object" ? structuredClone(value) : value);
  if (stored === undefined) return copyOf(fallback);
  try {
    const verdict = await verdictOf(schema, copyOf(stored));
    if (!verdict.issues && isStorable(verdict.value)) return verdict.value;
  } catch {}
  return copyOf(fallback);
}
