import { hash } from "node:crypto";
import type { RowLocation } from "./faults.ts";

/** A slot holds 64 bits of a value's hash, and the number of its row's location, from 1. */
const SLOT_SIZE = 3;
const FIRST_CAPACITY = 1024;
const MAX_LOAD = 0.75;

/** The slot that holds this hash, or the free one where it belongs. */
function slotFor(slots: Int32Array, high: number, low: number): number {
  let slot = ((low >>> 0) % (slots.length / SLOT_SIZE)) * SLOT_SIZE;
  while (slots[slot + 2] !== 0 && (slots[slot] !== high || slots[slot + 1] !== low))
    slot = (slot + SLOT_SIZE) % slots.length;
  return slot;
}

function fill(slots: Int32Array, slot: number, high: number, low: number, locationNumber: number): void {
  slots[slot] = high;
  slots[slot + 1] = low;
  slots[slot + 2] = locationNumber;
}

function wordAt(bytes: string, start: number): number {
  let word = 0;
  for (let index = start; index < start + 4; index++) word = (word << 8) | bytes.charCodeAt(index);
  return word;
}

/**
 * Remembers where each value was first seen. Among the most rows that a file may have, two values share a hash in
 * about one import of 300,000. That import is refused, so no repeat ever passes.
 * The table is written by hand because a Map of a million users' emails and ids takes over 400 MB by itself.
 * A Map of their hashes or a temporary SQLite table is smaller than that, but takes over twice as long.
 */
export class RepeatFinder {
  #slots = new Int32Array(FIRST_CAPACITY * SLOT_SIZE);
  #size = 0;
  readonly #locations: RowLocation[] = [];

  /** Notes a new value. For one that was seen before, returns where. */
  claim(value: string, location: RowLocation): RowLocation | undefined {
    const digest = hash("sha256", value, "binary");
    const [high, low] = [wordAt(digest, 0), wordAt(digest, 4)];
    const slot = slotFor(this.#slots, high, low);
    const found = this.#slots[slot + 2];
    if (found) return this.#locations[found - 1];
    if (this.#locations.at(-1) !== location) this.#locations.push(location);
    fill(this.#slots, slot, high, low, this.#locations.length);
    if (++this.#size * SLOT_SIZE > this.#slots.length * MAX_LOAD) this.#grow();
    return undefined;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 2);
    for (let slot = 0; slot < old.length; slot += SLOT_SIZE) {
      const [high = 0, low = 0, locationNumber] = [old[slot], old[slot + 1], old[slot + 2]];
      if (locationNumber) fill(this.#slots, slotFor(this.#slots, high, low), high, low, locationNumber);
    }
  }
}
