import type { FieldValues, Writer } from "../parts/fields/field.ts";
import { acceptFields } from "../parts/fields/values.ts";
import type { Core } from "./core.ts";

export async function recordFieldNames({ store, settings }: Core): Promise<void> {
  const recorded = await store.fields.recorded();
  const names = settings.fields.map(({ name }) => name).filter((name) => !recorded.includes(name));
  if (names.length > 0) await store.fields.record(names);
}

/**
 * Returns the app's fields to write from an input. Their names are stored first, so that an export always includes
 * them.
 */
export async function fieldsFrom(core: Core, writer: Writer, input: unknown): Promise<FieldValues | undefined> {
  const values = await acceptFields(core.settings.fields, writer, input);
  if (values) await recordFieldNames(core);
  return values;
}
