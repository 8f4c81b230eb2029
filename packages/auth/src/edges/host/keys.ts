import { parseInput } from "../../base/faults.ts";
import type { Core } from "../../flows/core.ts";
import { createKeyFor, newKeyInput } from "../../flows/keys/create.ts";
import { listKeys, revokeKeyOfUser } from "../../flows/keys/manage.ts";
import type { KeyInfo } from "../../flows/keys/shown.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Scope } from "../../parts/tokens/access.ts";
import { OPERATOR } from "../../parts/users/actor.ts";

/** These are the settings of a new API key. */
export interface NewKey {
  /** The name tells the key apart in lists. */
  name: string;
  /** The scopes say what the key may do. With `teamId` they are team permissions, and otherwise `apiKeys.scopes`. */
  scopes: readonly (Scope | Permission)[];
  /** The key works only in this team. Its user must be a member. */
  teamId?: string | null;
  /** The key expires after this many days, 90 by default. With null the key never expires. */
  expiresInDays?: number | null;
}

/** `auth.keys` manages API keys from your own code. Each method rejects with an `AuthError`. */
export interface ApiKeys {
  /** Creates a key for a user. The secret is in this result and nowhere else. */
  create(userId: string, key: NewKey): Promise<{ key: KeyInfo; secret: string }>;
  /** Lists a user's keys, newest first and without their secrets. */
  list(userId: string): Promise<KeyInfo[]>;
  /** Revokes one of a user's keys. The key stops working at once. */
  revoke(userId: string, id: string): Promise<void>;
}

export function trustedKeys(core: Core): ApiKeys {
  return {
    create: async (userId, key) => createKeyFor(core, userId, await parseInput(newKeyInput, key)),
    list: (userId) => listKeys(core, userId),
    revoke: (userId, id) => revokeKeyOfUser(core, OPERATOR, userId, id),
  };
}
