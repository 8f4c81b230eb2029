import jwt from "jsonwebtoken";
import { z } from "zod";
import { ISSUERS } from "../../../parts/providers/catalogue.ts";
import type { ProviderSettings } from "../../../parts/providers/settings.ts";
import { callProvider } from "./call.ts";
import { isYes } from "./claims.ts";
import type { Description } from "./oauth.ts";

type Options<Name extends keyof ProviderSettings> = NonNullable<ProviderSettings[Name]>;

const OPENID_SCOPE = "openid email profile";

export function anyIssuer({ clientSecret, ...options }: Options<"oidc">[string]): Description {
  return {
    ...options,
    clientSecret: () => clientSecret,
    isAnyIssuer: true,
    parameters: { scope: OPENID_SCOPE },
    async read({ claims, userInfo }) {
      if (claims.email && "email_verified" in claims) return claims;
      const info = await userInfo();
      const email = info.email ?? claims.email;
      // Here the ID token lacks the address or `email_verified`. A "no" from either source wins. If neither source
      // says, `trustEmail` decides.
      const verdicts = [claims.email_verified, info.email_verified].filter((verdict) => verdict !== undefined);
      return {
        ...info,
        ...claims,
        email,
        email_verified: verdicts.length > 0 ? verdicts.every(isYes) : options.trustEmail,
      };
    },
  };
}

const githubUser = z.object({ id: z.int().positive(), name: z.unknown().optional(), login: z.unknown().optional() });
const githubEmails = z.array(z.object({ email: z.unknown(), primary: z.unknown(), verified: z.unknown() }));

export function github({ url, clientSecret, ...options }: Options<"github">): Description {
  const issuer = `${url}/login/oauth`;
  const api = issuer === ISSUERS.github ? "https://api.github.com" : `${url}/api/v3`;
  return {
    ...options,
    issuer,
    endpoints: { authorization_endpoint: `${issuer}/authorize`, token_endpoint: `${issuer}/access_token` },
    clientSecret: () => clientSecret,
    parameters: { scope: "user:email" },
    async read({ accessToken }) {
      const headers = {
        Authorization: `Bearer ${accessToken}`,
        Accept: "application/vnd.github+json",
        "User-Agent": "eco-it-auth",
      };
      const [user, emails] = await Promise.all(
        ["/user", "/user/emails?per_page=100"].map((path) => callProvider(api + path, { headers })),
      );
      const { id, name, login } = githubUser.parse(user);
      const { email, verified } = githubEmails.parse(emails).find(({ primary }) => primary === true) ?? {};
      return { sub: String(id), name: name || login, email, email_verified: verified };
    },
  };
}

const MICROSOFT = "https://login.microsoftonline.com";

export function microsoft({ tenant, url, clientSecret, ...options }: Options<"microsoft">): Description {
  return {
    ...options,
    issuer: `${MICROSOFT}/${tenant}/v2.0`,
    standIn: url,
    hasManyIssuers: true,
    clientSecret: () => clientSecret,
    parameters: { scope: OPENID_SCOPE },
    async read({ claims }) {
      if (claims.iss !== `${MICROSOFT}/${claims.tid}/v2.0`) throw new Error("the ID token's issuer is not its tenant");
      // Any tenant's admin can type any address. Only this claim says that the tenant owns its domain.
      return { ...claims, email_verified: isYes(claims.xms_edov) || claims.xms_edov === "1" };
    },
  };
}

const appleUser = z.object({ name: z.object({ firstName: z.unknown().optional(), lastName: z.unknown().optional() }) });

/** Apple sends the name only at the first sign-in, and outside the ID token. */
function nameFromApple(user: unknown): object {
  try {
    const { firstName, lastName } = appleUser.parse(JSON.parse(String(user))).name;
    return { given_name: firstName, family_name: lastName };
  } catch {
    return {};
  }
}

export function apple({ clientId, teamId, keyId, privateKey, url, trustEmail }: Options<"apple">): Description {
  const signing = {
    algorithm: "ES256",
    keyid: keyId,
    issuer: teamId,
    subject: clientId,
    audience: ISSUERS.apple,
    expiresIn: 300,
  } as const;
  return {
    clientId,
    trustEmail,
    issuer: ISSUERS.apple,
    standIn: url,
    lacksPkce: true,
    clientSecret: () => jwt.sign({}, privateKey, signing),
    parameters: { scope: "name email", response_mode: "form_post" },
    read: async ({ claims, query }) => ({ ...nameFromApple(query.user), ...claims }),
  };
}
