import { closest } from "fastest-levenshtein";
import { z } from "zod";
import type { Logger } from "../../base/logger.ts";
import { settingsSchema } from "../../parts/settings.ts";

/** The options that are not settings, and so are in no schema. */
const OTHERS = { store: z.unknown(), mailer: z.unknown(), logger: z.unknown(), clock: z.unknown() };

function* unknownIn(schema: unknown, given: unknown, path: string): Generator<{ option: string; nearest: string }> {
  if (typeof given !== "object" || given === null) return;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault)
    yield* unknownIn(schema.unwrap(), given, path);
  if (schema instanceof z.ZodRecord)
    for (const [name, value] of Object.entries(given)) yield* unknownIn(schema.valueType, value, `${path}${name}.`);
  if (!(schema instanceof z.ZodObject)) return;
  for (const [name, value] of Object.entries(given)) {
    if (Object.hasOwn(schema.shape, name)) yield* unknownIn(schema.shape[name], value, `${path}${name}.`);
    else yield { option: path + name, nearest: path + closest(name, Object.keys(schema.shape)) };
  }
}

/** A misspelt option, such as `signup: "closed"`, would otherwise leave its default in force without a word. */
export function warnOfUnknownOptions(options: unknown, logger: Logger): void {
  for (const { option, nearest } of unknownIn(settingsSchema.extend(OTHERS), options, ""))
    logger.warn({}, `createAuth does not know the option ${option}, and ignores it. Did you mean ${nearest}?`);
}
