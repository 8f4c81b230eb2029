import { createHash, type KeyObject, randomBytes } from "node:crypto";
import jwt from "jsonwebtoken";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { toSeconds } from "../../base/time.ts";
import type { User } from "../users/user.ts";
import type { Keys } from "./keys.ts";
import { type Proof, usesPasskey } from "./proof.ts";

export const DEFAULT_TOKEN_LIFETIME_S = 43_200;
const MAX_IMPERSONATION_S = 3600;
const REMEMBERED_TOKENS = 10_000;

/** A verified token. Its `rol` and `perfilCompleto` are left out: the record decides, never the claim. */
export interface Token extends Proof {
  userId: string;
  id: string;
  /** This is null in a token that the original Eco-It app signed. */
  version: number | null;
  iat: number;
  exp: number;
  /** Null where no passkey helped to get the token. See `passkey-mark.ts`. */
  passkeyMark: string | null;
  /** In an impersonation's token: the token that the admin started it with. */
  act?: Token;
}

/** Anyone who shares the secret can sign a token, as the original Eco-It app does. So the claims are validated. */
const tokenClaims = z.object({
  id: z.string().transform(parseId).pipe(z.string()),
  exp: z.number(),
  iat: z.coerce.number().catch(0),
  jti: z.string().optional(),
  ver: z.int().optional(),
  amr: z.array(z.string()).catch([]),
  auth_time: z.int().catch(0),
  pkm: z.string().catch(""),
});

/** The claim `act` repeats what the guard needs of the admin's own token. */
const actClaim = z.object({
  act: z.object({
    sub: z.string(),
    jti: z.string(),
    ver: z.int().nullable(),
    iat: z.int(),
    pkm: z.string().nullable(),
  }),
});

function newTokenId(): string {
  return randomBytes(16).toString("base64url");
}

export function signToken(
  keys: Keys,
  user: User,
  { amr, authTime, passkeyMark }: Proof & Partial<Pick<Token, "passkeyMark">>,
  now: Date,
  lifetimeS: number,
): { text: string; id: string } {
  const claims = {
    id: user.id,
    rol: user.rol,
    perfilCompleto: user.perfilCompleto,
    ver: user.tokenVersion,
    jti: newTokenId(),
    iat: toSeconds(now),
    auth_time: authTime,
    amr,
    ...(passkeyMark && { pkm: passkeyMark }),
  };
  return { text: jwt.sign(claims, keys.signing, { algorithm: "HS256", expiresIn: lifetimeS }), id: claims.jti };
}

/**
 * An impersonation's token never outlives the admin's token. Otherwise it could work again once the admin's revoked
 * token expires and leaves the list of revoked tokens.
 */
export function signImpersonation(keys: Keys, user: User, admin: Token, now: Date): string {
  const claims = {
    id: user.id,
    rol: user.rol,
    perfilCompleto: user.perfilCompleto,
    jti: newTokenId(),
    iat: toSeconds(now),
    exp: Math.min(toSeconds(now) + MAX_IMPERSONATION_S, admin.exp),
    amr: admin.amr,
    act: { sub: admin.userId, jti: admin.id, ver: admin.version, iat: admin.iat, pkm: admin.passkeyMark },
  };
  return jwt.sign(claims, keys.impersonation, { algorithm: "HS256" });
}

export function hasExpired(token: Token, now: Date): boolean {
  return token.exp <= toSeconds(now);
}

/** Throws unless the text is a token of ours that has not expired. */
export type VerifyToken = (text: string, now: Date) => Token;

/**
 * A valid signature stays valid, so recent tokens are not verified again. Only that result is cached: the expiry is
 * checked each time, and the guard reads the user each time.
 */
export function createVerifier(keys: Keys, { acceptsImpersonation }: { acceptsImpersonation: boolean }): VerifyToken {
  const verified = new LRUCache<string, Token>({ max: REMEMBERED_TOKENS });
  return (text, now) => {
    let token = verified.get(text);
    if (!token) {
      token =
        verifyToken(keys.verifying, text, now) ??
        (acceptsImpersonation ? verifyImpersonation(keys, text, now) : undefined);
      if (!token) throw new AuthError("TOKEN_INVALID");
      // A copy, since a slice of the Cookie header would keep all of that header alive.
      verified.set(Buffer.from(text).toString(), token);
    }
    if (hasExpired(token, now)) throw new AuthError("TOKEN_EXPIRED");
    return token;
  };
}

function verifyImpersonation(keys: Keys, text: string, now: Date): Token | undefined {
  const token = verifyToken([keys.impersonation], text, now);
  const act = token && actClaim.safeParse(jwt.decode(text)).data?.act;
  if (!token || !act) return undefined;
  return {
    ...token,
    act: { ...token, userId: act.sub, id: act.jti, version: act.ver, iat: act.iat, passkeyMark: act.pkm },
  };
}

function verifyToken(keys: KeyObject[], text: string, now: Date): Token | undefined {
  const { data: claims } = tokenClaims.safeParse(verifiedClaims(keys, text, now));
  if (!claims) return undefined;
  return {
    userId: claims.id,
    // The original Eco-It app's tokens have neither `jti` nor `ver`.
    id: claims.jti ?? signatureHash(text),
    version: claims.ver ?? null,
    iat: Math.floor(claims.iat),
    exp: claims.exp,
    amr: claims.amr,
    authTime: claims.amr.length > 0 ? claims.auth_time : 0,
    passkeyMark: usesPasskey(claims) ? claims.pkm : null,
  };
}

function verifiedClaims(keys: KeyObject[], text: string, now: Date): unknown {
  for (const key of keys) {
    try {
      return jwt.verify(text, key, { algorithms: ["HS256"], clockTimestamp: toSeconds(now) });
    } catch (error) {
      // jsonwebtoken looks at the expiry only once the signature holds.
      if (error instanceof jwt.TokenExpiredError) throw new AuthError("TOKEN_EXPIRED");
    }
  }
  return null;
}

function signatureHash(text: string): string {
  const signature = text.slice(text.lastIndexOf(".") + 1);
  return createHash("sha256").update(signature).digest("base64url").slice(0, 22);
}
