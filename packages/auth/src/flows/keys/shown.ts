import { z } from "zod";
import type { AuditEvents } from "../../parts/audit/events.ts";
import type { ApiKey } from "../../parts/users/api-key.ts";
import { isoTime } from "../../parts/users/usuario.ts";

export const shownKey = z.object({
  id: z.string(),
  userId: z.string(),
  name: z.string(),
  scopes: z.array(z.string()),
  teamId: z.string().nullable(),
  lastFour: z.string(),
  createdAt: isoTime,
  expiresAt: isoTime.nullable(),
  lastUsedAt: isoTime.nullable().describe("It may be five minutes behind"),
});

export const keyList = z.object({ keys: z.array(shownKey) });

/** Replies show an API key in this form, which never holds the secret. */
export type KeyInfo = z.infer<typeof shownKey>;

export function showKey(userId: string, key: ApiKey): KeyInfo {
  const { id, name, scopes, team, lastFour, createdAt, expiresAt, lastUsedAt } = key;
  return {
    id,
    userId,
    name,
    scopes: [...scopes],
    teamId: team?.id ?? null,
    lastFour,
    createdAt,
    expiresAt,
    lastUsedAt,
  };
}

export function paramsOfKey({ id, name, team }: ApiKey): AuditEvents["key.revoked"] {
  return { keyId: id, keyName: name, teamId: team?.id ?? null };
}
