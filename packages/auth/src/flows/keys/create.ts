import { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { fault } from "../../base/faults.ts";
import { newId, parseId } from "../../base/ids.ts";
import { inputObject, integerInput, missing, stringInput, textInput } from "../../base/input.ts";
import { hashSecret, newSecret } from "../../base/secrets.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { requireFeature } from "../../parts/features.ts";
import { OWN_PERMISSIONS, OWNER, permissionsOf } from "../../parts/teams/roles.ts";
import { refusalInTeam } from "../../parts/tokens/access.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { hasTwoFactors } from "../../parts/tokens/proof.ts";
import type { Actor } from "../../parts/users/actor.ts";
import { OPERATOR } from "../../parts/users/actor.ts";
import type { ApiKey } from "../../parts/users/api-key.ts";
import { KEY_PREFIX } from "../../parts/users/api-key.ts";
import type { Revision } from "../../parts/users/revise.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Standing } from "../../parts/users/standing.ts";
import { isOrphaned, membershipIn } from "../../parts/users/standing.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { reviseOwn } from "../account/own-account.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { findStandingOf } from "../moderation/target.ts";
import { paramsOfKey, showKey, shownKey } from "./shown.ts";

export const MAX_KEYS = 25;
const DEFAULT_DAYS = 90;

const notAList = fault("WRONG_TYPE", "notAList");

export const newKeyInput = inputObject({
  name: textInput("keyName", 100).min(1, missing("keyName")),
  scopes: z.array(stringInput("scopes"), notAList).min(1, fault("REQUIRED", "notAList")),
  teamId: stringInput("teamId").nullish(),
  expiresInDays: integerInput("expiresInDays", 1, 3650).nullish().describe("90 by default, and null for never"),
});

export const createdKey = z.object({ key: shownKey, secret: z.string().describe("Shown only now") });

type NewKeyInput = z.output<typeof newKeyInput>;

/** Returns the scopes that a key may have. A team's key gets the app's permissions, but none of our built-in ones. */
export function scopesOffered({ settings }: Core): { scopes: string[]; teamScopes: string[] } {
  const permissions = settings.features.includes("teams") ? permissionsOf(settings.teams.roles, OWNER) : [];
  return {
    scopes: [...settings.apiKeys.scopes],
    teamScopes: permissions.filter((name) => !OWN_PERMISSIONS.some((own) => own === name)),
  };
}

/** Throws unless the user may have a key with these scopes. Returns the key's team, or null for a key with no team. */
function judgeScopes(core: Core, standing: Standing, { scopes, teamId }: NewKeyInput): ApiKey["team"] {
  const isForTeam = teamId !== undefined && teamId !== null;
  if (isForTeam) requireFeature(core.settings, "teams");
  const offered = scopesOffered(core)[isForTeam ? "teamScopes" : "scopes"];
  if (!scopes.every((scope) => offered.includes(scope)))
    throw invalidField("scopes", "NOT_A_CHOICE", ({ input, labels }) =>
      input.notAChoice(labels.scopes, offered.join(", ")),
    );
  if (!isForTeam) return null;

  const membership = membershipIn(standing, parseId(teamId) ?? "");
  const refusal = scopes.map((scope) => refusalInTeam(core.settings.teams.roles, membership, scope)).find(Boolean);
  if (refusal || !membership) throw refusal;
  return { id: membership.teamId, membershipId: membership.id };
}

interface Maker {
  actor: Actor;
  hasTwoFactors: boolean;
  write(decide: (account: Account) => Promise<Revision>): Promise<User | null>;
}

async function addKey(core: Core, maker: Maker, input: NewKeyInput): Promise<z.infer<typeof createdKey>> {
  const now = core.now();
  const { expiresInDays = DEFAULT_DAYS } = input;
  let made: { key: ApiKey; secret: string } | undefined;

  const user = await maker.write(async ({ id, apiKeys = [] }) => {
    const standing = await findStandingOf(core, id);
    if (!standing) throw new AuthError("NOT_FOUND");
    const team = judgeScopes(core, standing, input);
    const others = apiKeys.filter((key) => !isOrphaned(key, standing));
    if (others.length >= MAX_KEYS)
      throw new AuthError("LIMIT_REACHED", { phrase: ({ refusals }) => refusals.tooManyKeys(MAX_KEYS) });
    const secret = KEY_PREFIX + newSecret(id);
    const key = {
      id: newId(now),
      name: input.name,
      secretHash: hashSecret(secret),
      lastFour: secret.slice(-4),
      scopes: [...new Set(input.scopes)],
      team,
      hasTwoFactors: maker.hasTwoFactors,
      createdAt: now.toISOString(),
      expiresAt: expiresInDays === null ? null : addMs(now, expiresInDays * DAY_MS).toISOString(),
      lastUsedAt: null,
    };
    made = { key, secret };
    return { apiKeys: [key, ...others] };
  });
  if (!user || !made) throw new AuthError("NOT_FOUND");

  const { key, secret } = made;
  const params = { ...paramsOfKey(key), scopes: key.scopes.join(", ") };
  await announce(core, "key.created", maker.actor, user, params, {
    detail: ({ noticeDetails }) => noticeDetails.newKey(key.name),
  });
  return { key: showKey(user.id, key), secret };
}

/**
 * The write checks the caller's token again. So if the owner recovers the account at the same moment, a thief cannot
 * leave a key behind.
 */
export function createOwnKey(
  core: Core,
  actor: Actor,
  principal: Principal,
  input: NewKeyInput,
): ReturnType<typeof addKey> {
  const write: Maker["write"] = (decide) => reviseOwn(core, principal, decide);
  return addKey(core, { actor, hasTwoFactors: hasTwoFactors(principal.token), write }, input);
}

/** Creates a key for the host's own code. No sign-in is involved, so the key counts as having two factors. */
export function createKeyFor(core: Core, userId: string, input: NewKeyInput): ReturnType<typeof addKey> {
  const id = parseId(userId);
  const write: Maker["write"] = async (decide) => (id ? revise(core.store.users, id, decide) : null);
  return addKey(core, { actor: OPERATOR, hasTwoFactors: true, write }, input);
}
