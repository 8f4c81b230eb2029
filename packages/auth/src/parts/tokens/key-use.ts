import { LRUCache } from "lru-cache";
import type { Background } from "../../base/background.ts";
import { MINUTE_MS } from "../../base/time.ts";
import type { ApiKey } from "../users/api-key.ts";
import { revise } from "../users/revise.ts";
import type { UserStore } from "../users/user-store.ts";

/** A key's `lastUsedAt` is written at most this often, so it is never five minutes behind. */
const NOTE_EVERY_MS = 4 * MINUTE_MS;

interface KeyUseNeeds {
  users: UserStore;
  background: Background;
  now(): Date;
}

/**
 * Returns a function that records a key's use. No request waits for the write, and a burst of requests makes one write.
 */
export function createKeyUseNoter({ users, background, now }: KeyUseNeeds): (userId: string, key: ApiKey) => void {
  const triedAt = new LRUCache<string, number>({ maxSize: 10_000, sizeCalculation: () => 1 });
  return (userId, { id, lastUsedAt }) => {
    const time = now();
    const isFresh = (noted = 0): boolean => time.getTime() - noted < NOTE_EVERY_MS;
    if (isFresh(triedAt.get(id)) || (lastUsedAt && isFresh(Date.parse(lastUsedAt)))) return;
    triedAt.set(id, time.getTime());
    background.run("record the use of a key", () =>
      revise(users, userId, ({ apiKeys = [] }) => ({
        apiKeys: apiKeys.map((key) => (key.id === id ? { ...key, lastUsedAt: time.toISOString() } : key)),
      })),
    );
  };
}
