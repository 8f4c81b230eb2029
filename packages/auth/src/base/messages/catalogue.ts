import { es } from "./es.ts";

export type Messages = typeof es;

/** Names a message. Whoever answers the request words it, by giving it a catalogue. */
export type Phrase = (messages: Messages) => string;

export const DEFAULT_MESSAGES: Messages = es;
