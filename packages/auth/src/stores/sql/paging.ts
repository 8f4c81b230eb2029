import type { PageRequest, Position } from "../../base/paging.ts";
import type { Parameters } from "./database.ts";

export const AFTER_POSITION = "(createdAt, id) < (:afterTime, :afterId)";
export const NEWEST_FIRST = "ORDER BY createdAt DESC, id DESC LIMIT :limit";

export function pageParameters({ limit, after }: PageRequest): Parameters {
  return { limit: limit + 1, afterTime: after?.createdAt?.getTime() ?? null, afterId: after?.id };
}

export function positionOf({ createdAt, id }: { createdAt: number; id: string }): Position {
  return { createdAt: new Date(createdAt), id };
}
