import { createHash } from "node:crypto";
import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import { labelOf, providerOfLink } from "../../parts/providers/catalogue.ts";
import { readOneTimeToken, signOneTimeToken, useOneTimeToken } from "../../parts/tokens/one-time-tokens.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { type Actor, actorFor } from "../../parts/users/actor.ts";
import { linksOf, withLink, withoutLinks } from "../../parts/users/identities.ts";
import type { Link } from "../../parts/users/security.ts";
import type { User } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { nameOfLink, requireWayIn } from "../factors/overview.ts";
import { reviseOwn } from "./own-account.ts";

export const addLinkInput = inputObject({ proof: stringInput("proof"), verifier: stringInput("verifier") });
export const removeLinkInput = inputObject({ provider: stringInput("provider") });

export function announceLink(
  core: Core,
  what: "linked" | "unlinked",
  actor: Actor,
  user: User,
  provider: string,
): Promise<void> {
  const label = labelOf(provider, core.settings);
  return announce(
    core,
    `provider.${what}`,
    actor,
    user,
    { provider, label },
    { detail: ({ noticeDetails }) => noticeDetails.provider(label) },
  );
}

/** Signs a proof that someone has signed in at a provider. Using the proof takes the verifier behind `challenge`. */
export function proveLink(core: Core, { provider, issuer, subject }: Link, challenge: string): string {
  return signOneTimeToken(core, "link", { link: { provider, issuer, subject }, challenge });
}

export async function addLink(
  core: Core,
  requester: Requester,
  principal: Principal,
  { proof, verifier }: z.output<typeof addLinkInput>,
): Promise<void> {
  const issued = readOneTimeToken(core, "link", proof);
  const isHolder = issued?.challenge === createHash("sha256").update(verifier).digest("base64url");
  if (!isHolder || !providerOfLink(core.settings, issued.link) || !(await useOneTimeToken(core, issued)))
    throw new AuthError("PROVIDER_FAILED");
  const user = await reviseOwn(
    core,
    principal,
    (account) => withLink(core.settings, account, issued.link, core.now()),
    {
      refusal: "IDENTITY_TAKEN",
    },
  );
  await announceLink(core, "linked", actorFor(user, requester), user, issued.link.provider);
}

export async function removeLink(
  core: Core,
  requester: Requester,
  principal: Principal,
  provider: string,
): Promise<void> {
  const user = await reviseOwn(core, principal, (account) => {
    const gone = linksOf(account).filter((link) => nameOfLink(core, link) === provider);
    if (gone.length === 0) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchLink });
    const { security, ...own } = withoutLinks(account, gone);
    const revision = {
      ...own,
      security: {
        ...security,
        unlinked: [...new Set([...(account.security?.unlinked ?? []), provider, ...gone.map(({ issuer }) => issuer)])],
      },
    };
    requireWayIn(core, account, revision);
    return revision;
  });
  await announceLink(core, "unlinked", actorFor(user, requester), user, provider);
}
