import { z } from "zod";
import { type Field, type StandardSchema, WRITERS } from "./field.ts";
import { faultOfName } from "./names.ts";
import { isStorable } from "./values.ts";

/** An asynchronous schema gets the benefit of the doubt, since `createAuth` cannot wait. */
function fits(schema: StandardSchema, value: unknown): boolean {
  try {
    const verdict = schema["~standard"].validate(value);
    if (verdict instanceof Promise) verdict.catch(() => {});
    return isStorable(value) && (verdict instanceof Promise || !verdict.issues);
  } catch {
    return false;
  }
}

const field = z
  .strictObject(
    {
      schema: z.custom<StandardSchema>(
        (value) => typeof (value as Partial<StandardSchema> | null)?.["~standard"]?.validate === "function",
        "expected a Standard Schema, such as one of zod's",
      ),
      default: z.unknown().optional(),
      writtenBy: z.enum(WRITERS, `expected one of ${WRITERS.join(", ")}`).default("server"),
    },
    "expected { schema, default?, writtenBy? }",
  )
  .refine(({ schema, default: value }) => value == null || fits(schema, value), {
    path: ["default"],
    error: "expected a JSON value that fits the schema",
  });

export const fieldsSetting = z
  .record(z.string(), field, "expected an object with a key for each field")
  .default({})
  .transform((fields, context): Field[] =>
    Object.entries(fields).map(([name, options]) => {
      const message = faultOfName(name);
      if (message) context.addIssue({ code: "custom", path: [name], message });
      return { name, ...options };
    }),
  );
