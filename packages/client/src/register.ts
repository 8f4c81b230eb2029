/** Augment this to type your fields: `declare module "@eco-it/client" { interface Register { fields: { … } } }`. */
// biome-ignore lint/suspicious/noEmptyInterface: apps fill it in.
export interface Register {}

export type Fields = Register extends { fields: infer Declared } ? Declared : Record<never, never>;
