import { z } from "zod";
import type { FieldInput } from "./field.ts";

type WithFields<Schema extends z.ZodObject> = z.ZodType<
  z.output<Schema> & { fields?: unknown },
  z.input<Schema> & FieldInput
>;

/**
 * An input that may also hold the app's fields, as keys beside ours. Those are not known until `createAuth` runs,
 * so the whole input is passed on under `fields`, unchecked, for `acceptFields`.
 */
export function withFields<Schema extends z.ZodObject>(schema: Schema): WithFields<Schema> {
  const keepWhole = (input: unknown): unknown =>
    typeof input === "object" && input !== null && !Array.isArray(input) ? { ...input, fields: input } : input;
  return z.preprocess(keepWhole, schema.extend({ fields: z.unknown().optional() })) as unknown as WithFields<Schema>;
}
