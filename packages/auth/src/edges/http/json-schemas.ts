import { z } from "zod";
import { jsonSchemaOf } from "../../parts/fields/describe.ts";
import { type Field, isWrittenBy, type Writer } from "../../parts/fields/field.ts";
import type { Settings } from "../../parts/settings.ts";
import { usuario } from "../../parts/users/usuario.ts";

type JsonSchema = z.core.JSONSchema.JSONSchema;

const impersonatedBy = z
  .object({ id: z.string(), email: z.string() })
  .describe("The admin who is viewing the app as this user");

/** The JSON Schema of a reply, with the app's fields in each user. */
export function outputSchema(
  schema: z.ZodType,
  { fields = [], features = [] }: Partial<Pick<Settings, "fields" | "features">> = {},
): JsonSchema {
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, {
    override({ zodSchema, jsonSchema }) {
      if ((zodSchema as unknown) !== usuario) return;
      const shown = fields.map((field) => [
        field.name,
        field.default == null ? { anyOf: [jsonSchemaOf(field), { type: "null" }] } : jsonSchemaOf(field),
      ]);
      jsonSchema.properties = { ...jsonSchema.properties, ...Object.fromEntries(shown) };
      jsonSchema.required = Object.keys(jsonSchema.properties ?? {});
      jsonSchema.additionalProperties = false;
      if (features.includes("impersonation"))
        jsonSchema.properties = { ...jsonSchema.properties, impersonatedBy: outputSchema(impersonatedBy) };
    },
  });
  return converted;
}

/**
 * Returns the JSON Schema of an input. If the input takes the app's fields, the schema has those that `writer` may
 * write.
 */
export function inputSchema(
  schema: z.ZodType,
  fields: Field[],
  writer: Writer,
): Pick<JsonSchema, "properties" | "required"> {
  const { properties: { fields: takesFields, ...own } = {}, required } = z.toJSONSchema(schema, { io: "input" });
  const writable = takesFields ? fields.filter((field) => isWrittenBy(writer, field)) : [];
  return {
    required,
    properties: { ...own, ...Object.fromEntries(writable.map((field) => [field.name, jsonSchemaOf(field)])) },
  };
}
