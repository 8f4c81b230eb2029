import type { PageRequest, Position } from "../../base/paging.ts";
import type { Parameters } from "./database.ts";

export const AFTER_POSITION = "(createdAt, id) < (:afterTime, :afterId)";
export const ORDER_NEWEST_FIRST = "ORDER BY createdAt DESC, id DESC";
export const NEWEST_FIRST = `${ORDER_NEWEST_FIRST} LIMIT :limit`;

export interface PositionRow {
  createdAt: number;
  id: string;
}

export function pageParameters({ limit, after }: PageRequest): Parameters {
  return { limit: limit + 1, afterTime: after?.createdAt?.getTime() ?? null, afterId: after?.id };
}

export function positionOf({ createdAt, id }: PositionRow): Position {
  return { createdAt: new Date(createdAt), id };
}
