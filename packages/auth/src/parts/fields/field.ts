/**
 * Augment this to type your fields, your teams' permissions and your keys' scopes.
 *
 * @example
 * declare module "@eco-it/auth" {
 *   interface Register { fields: { plan: string }; permissions: "entries:read"; scopes: "notes:read" }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: hosts fill it in.
export interface Register {}

export type Fields = Register extends { fields: infer Declared } ? Declared : Record<never, never>;

/**
 * This is an interface, so that declaration files name it and see a host's augmentation. The key `fields` marks it for
 * the generator of the client's types.
 */
export interface FieldInput extends Partial<Fields> {
  fields?: undefined;
}

/** Fields by their names, as they are stored: JSON values that no schema has judged. */
export type FieldValues = Record<string, unknown>;

export type Verdict<Value> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema that we use. zod, Valibot and ArkType all have it. */
export interface StandardSchema<Value = unknown> {
  readonly "~standard": { readonly validate: (value: unknown) => Verdict<Value> | Promise<Verdict<Value>> };
}

/** These run from the least trusted to the most. Each writer may also write the fields of the writers before it. */
export const WRITERS = ["user", "admin", "server"] as const;
export type Writer = (typeof WRITERS)[number];

export interface FieldOptions<Value = unknown> {
  /**
   * This Standard Schema checks the field's JSON value. Stored values are checked too, so it must accept its own
   * output.
   */
  schema: StandardSchema<Value>;
  /** This value is shown when the stored value is missing or does not fit the schema. The default is null. */
  default?: Value;
  /** This says who may write the field. The default is `"server"`, which means only your own code. */
  writtenBy?: Writer;
}

export interface Field extends FieldOptions {
  name: string;
  writtenBy: Writer;
}

export function isWrittenBy(writer: Writer, { writtenBy }: Field): boolean {
  return WRITERS.indexOf(writer) >= WRITERS.indexOf(writtenBy);
}

export interface FieldStore {
  /** From this call on, reads of this instance include these fields. */
  include(names: string[]): void;
  /** Adds to the names that the store keeps, so that a command which knows no schema still moves these fields. */
  record(names: string[]): Promise<void>;
  recorded(): Promise<string[]>;
}
