import { randomBytes, randomInt } from "node:crypto";

const COUNTER_SIZE = 2 ** 24;
const processPart = randomBytes(5).toString("hex");
let counter = randomInt(COUNTER_SIZE / 2);

/** A MongoDB ObjectId in hex, on every store. Ids that one process makes in one second ascend. */
export function newId(at: Date): string {
  counter = (counter + 1) % COUNTER_SIZE;
  const seconds = (at.getTime() / 1000) >>> 0;
  return seconds.toString(16).padStart(8, "0") + processPart + counter.toString(16).padStart(6, "0");
}

/** The id in its stored form, or null when the value is not an id. */
export function parseId(value: unknown): string | null {
  return typeof value === "string" && /^[0-9a-f]{24}$/i.test(value) ? value.toLowerCase() : null;
}

export function timeOfId(id: string): Date {
  return new Date(Number.parseInt(id.slice(0, 8), 16) * 1000);
}
