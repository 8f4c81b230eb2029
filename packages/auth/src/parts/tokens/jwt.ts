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

export const TOKEN_LIFETIME_S = 43_200;
const REMEMBERED_TOKENS = 10_000;

/** A verified token. Its `rol` and `perfilCompleto` are left out: the record decides, never the claim. */
export interface Token extends Proof {
  userId: string;
  id: string;
  /** Null in a token of Eco-It's own server. */
  version: number | null;
  iat: number;
  exp: number;
  /** Null where no passkey helped to get the token. See `passkey-mark.ts`. */
  passkeyMark: string | null;
}

/** Whoever shares the secret can sign a token, as the original Eco-It server does, so the claims are outside data. */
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

export function signToken(
  keys: Keys,
  user: User,
  { amr, authTime, passkeyMark }: Proof & Partial<Pick<Token, "passkeyMark">>,
  now: Date,
): { text: string; id: string } {
  const claims = {
    id: user.id,
    rol: user.rol,
    perfilCompleto: user.perfilCompleto,
    ver: user.tokenVersion,
    jti: randomBytes(16).toString("base64url"),
    iat: toSeconds(now),
    auth_time: authTime,
    amr,
    ...(passkeyMark && { pkm: passkeyMark }),
  };
  return { text: jwt.sign(claims, keys.signing, { algorithm: "HS256", expiresIn: TOKEN_LIFETIME_S }), id: claims.jti };
}

export function hasExpired(token: Token, now: Date): boolean {
  return token.exp <= toSeconds(now);
}

/** Throws unless the text is a token of ours that has not expired. */
export type VerifyToken = (text: string, now: Date) => Token;

/**
 * A signature that held once always holds, so recent tokens are not verified again. Only that verdict is
 * kept: the expiry is checked each time, and the guard reads the user each time.
 */
export function createVerifier(keys: Keys): VerifyToken {
  const verified = new LRUCache<string, Token>({ max: REMEMBERED_TOKENS });
  return (text, now) => {
    let token = verified.get(text);
    if (!token) {
      token = verifyToken(keys, text, now);
      // A copy, since a slice of the Cookie header would keep all of that header alive.
      verified.set(Buffer.from(text).toString(), token);
    }
    if (hasExpired(token, now)) throw new AuthError("TOKEN_EXPIRED");
    return token;
  };
}

function verifyToken(keys: Keys, text: string, now: Date): Token {
  const { data: claims } = tokenClaims.safeParse(verifiedClaims(keys.verifying, text, now));
  if (!claims) throw new AuthError("TOKEN_INVALID");
  return {
    userId: claims.id,
    // Tokens of the original Eco-It server have neither `jti` nor `ver`.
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
