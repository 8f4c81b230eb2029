import { z } from "zod";
import { type Field, WRITERS } from "./field.ts";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The field's JSON Schema where its library offers one that stands alone, and else the schema of any value. */
export function jsonSchemaOf({ schema }: Field): JsonSchema {
  const { jsonSchema } = schema["~standard"] as { jsonSchema?: { input(options: object): JsonSchema } };
  try {
    const { $schema: _dialect, ...converted } = jsonSchema?.input({ target: "draft-2020-12" }) ?? {};
    return JSON.stringify(converted).includes('"$ref"') ? {} : converted;
  } catch {
    return {};
  }
}

/** What a form needs to know of a field. */
export const fieldSummary = z.object({
  name: z.string(),
  writtenBy: z.enum(WRITERS),
  type: z.enum(["string", "number", "boolean", "json"]),
  choices: z.array(z.string()).optional(),
});

export function summarize(field: Field): z.infer<typeof fieldSummary> {
  const whole = jsonSchemaOf(field);
  const [only, ...others] = whole.anyOf?.filter(({ type }) => type !== "null") ?? [whole];
  const { type, enum: choices } = others.length === 0 && only ? only : whole;
  const [kind, ...otherKinds] = [type].flat().filter((name) => name !== "null");
  return {
    name: field.name,
    writtenBy: field.writtenBy,
    type: fieldSummary.shape.type
      .catch("json")
      .parse(otherKinds.length === 0 && (kind === "integer" ? "number" : kind)),
    choices: kind === "string" ? choices?.filter((choice) => typeof choice === "string") : undefined,
  };
}
