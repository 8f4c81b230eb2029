import { parseInput } from "../../base/faults.ts";
import type { Core } from "../../flows/core.ts";
import { createKeyFor, newKeyInput } from "../../flows/keys/create.ts";
import { listKeys, revokeKeyOfUser } from "../../flows/keys/manage.ts";
import type { KeyInfo } from "../../flows/keys/shown.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Scope } from "../../parts/tokens/access.ts";
import { OPERATOR } from "../../parts/users/actor.ts";

export interface NewKey {
  name: string;
  /** With `teamId` these are permissions in that team, and without it they are among `apiKeys.scopes`. */
  scopes: readonly (Scope | Permission)[];
  teamId?: string | null;
  /** The default is 90. With null the key never expires. */
  expiresInDays?: number | null;
}

/** Your own code's calls on API keys. */
export interface ApiKeys {
  /** Creates a key for a user. The secret is in this result and nowhere else. */
  create(userId: string, key: NewKey): Promise<{ key: KeyInfo; secret: string }>;
  list(userId: string): Promise<KeyInfo[]>;
  revoke(userId: string, id: string): Promise<void>;
}

export function trustedKeys(core: Core): ApiKeys {
  return {
    create: async (userId, key) => createKeyFor(core, userId, await parseInput(newKeyInput, key)),
    list: (userId) => listKeys(core, userId),
    revoke: (userId, id) => revokeKeyOfUser(core, OPERATOR, userId, id),
  };
}
