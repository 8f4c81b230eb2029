import { z } from "zod";
import { fault } from "./faults.ts";
import { integerInput, stringInput } from "./input.ts";

/** A place in a list that runs newest first. Documents whose `createdAt` is missing or is no date come last. */
export interface Position {
  createdAt: Date | null;
  id: string;
}

export interface PageRequest {
  limit: number;
  after?: Position;
}

export interface Page<Item> {
  items: Item[];
  /** The position of the last item, when more follow it. */
  next: Position | null;
}

export const DEFAULT_PAGE_SIZE = 200;
const CURSOR = /^(-?\d{1,15})?_([0-9a-f]{24})$/;

function toPosition(cursor: string): Position {
  const [time, id = ""] = cursor.split("_");
  return { createdAt: time ? new Date(Number(time)) : null, id };
}

export function toCursor(position: Position | null): string | null {
  return position && `${position.createdAt?.getTime() ?? ""}_${position.id}`;
}

export const pageInputs = {
  limit: integerInput("limit", 1, 1000).optional(),
  cursor: stringInput("cursor").regex(CURSOR, fault("BAD_FORMAT", "notACursor")).transform(toPosition).nullish(),
};

export const nextCursor = z.string().nullable();

/** Makes a page from a query that asked for one row more than `limit`. */
export function toPage<Row, Item>(
  rows: Row[],
  limit: number,
  toItem: (row: Row) => Item,
  positionOf: (row: Row) => Position,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit).map(toItem), next: last ? positionOf(last) : null };
}
