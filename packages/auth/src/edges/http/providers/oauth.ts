import { createHash, randomBytes } from "node:crypto";
import type * as openid from "openid-client";
import { AuthError } from "../../../base/errors.ts";
import { describeError } from "../../../base/logger.ts";
import type { KnownProvider } from "../../../parts/providers/catalogue.ts";
import type { AuthMethod } from "../../../parts/providers/settings.ts";
import type { Query } from "../url.ts";
import { personIn } from "./claims.ts";
import { type Connection, type HttpProvider, PROVIDERS_PATH, SUCCESS_PAGE } from "./provider.ts";
import { createTransport } from "./transport.ts";

/** What a provider gave for a code. None of it is kept. */
export interface Grant {
  accessToken: string;
  /** These are the verified claims of the ID token. They are empty when there is no ID token. */
  claims: Record<string, unknown>;
  /** Empty where the provider has no such endpoint. */
  userInfo(): Promise<Record<string, unknown>>;
  /** This is the callback's query, which nobody has signed. */
  query: Query;
}

/** A description holds everything that differs between providers. */
export interface Description {
  issuer: string;
  /** For plain OAuth, which has no discovery and no ID token. */
  endpoints?: { authorization_endpoint: string; token_endpoint: string };
  standIn?: string;
  clientId: string;
  clientSecret(): string;
  /** By default the secret goes in the body where the metadata lists that, and else in a Basic header. */
  authMethod?: AuthMethod;
  /** Whether the operator can choose `authMethod`. */
  isAnyIssuer?: true;
  trustEmail: boolean;
  parameters: { scope: string; response_mode?: string };
  lacksPkce?: true;
  /** The issuer in the provider's metadata is a pattern, which no callback's `iss` can equal. */
  hasManyIssuers?: true;
  /** Returns the person who signed in, as OpenID Connect claims. */
  read(grant: Grant): Promise<object>;
}

const sha256 = (text: string): string => createHash("sha256").update(text).digest("base64url");
const nonceFor = (verifier: string): string => sha256(`nonce ${verifier}`);

function connect(name: string, description: Description): Connection {
  const { issuer, endpoints, clientId, parameters, lacksPkce } = description;
  const transport = createTransport(issuer, description.standIn);

  let methodUsed: AuthMethod | undefined;

  async function configure(): Promise<{ client: typeof openid; config: openid.Configuration }> {
    const client = await import("openid-client");
    const authenticate: openid.ClientAuth = (server, ...request) => {
      const takesPost = endpoints || server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
      methodUsed = description.authMethod ?? (takesPost ? "client_secret_post" : "client_secret_basic");
      const method = methodUsed === "client_secret_post" ? client.ClientSecretPost : client.ClientSecretBasic;
      return method(description.clientSecret())(server, ...request);
    };
    let config: openid.Configuration | undefined;
    const fetch = transport.fetchFor(() => config?.serverMetadata().jwks_uri);
    // `transport.locate` decides where plain http is allowed, so openid-client's own check is turned off.
    const execute = [client.allowInsecureRequests];
    config = endpoints
      ? new client.Configuration({ issuer, ...endpoints }, clientId, undefined, authenticate)
      : await client.discovery(new URL(issuer), clientId, undefined, authenticate, {
          execute,
          [client.customFetch]: fetch,
        });
    config[client.customFetch] = fetch;
    client.allowInsecureRequests(config);
    client.enableNonRepudiationChecks(config);
    const algorithms = config.serverMetadata().id_token_signing_alg_values_supported;
    if (Array.isArray(algorithms) && algorithms.length > 0 && algorithms.every((name) => /^(HS\d+|none)$/.test(name)))
      throw new Error("the issuer signs ID tokens with no public key (HS256). Give it a signing key, such as RS256");
    return { client, config };
  }

  const start: Connection["start"] = async ({ callbackUrl }, save) => {
    const { client, config } = await configure();
    const verifier = randomBytes(32).toString("base64url");
    const url = client.buildAuthorizationUrl(config, {
      ...parameters,
      redirect_uri: callbackUrl,
      ...(!lacksPkce && { code_challenge: sha256(verifier), code_challenge_method: "S256" }),
      ...(!endpoints && { nonce: nonceFor(verifier) }),
      state: save(verifier),
    });
    // Apple does not read a plus sign as a space.
    return transport.locate(url.href.replaceAll("+", "%20"));
  };

  const identify: Connection["identify"] = async ({ query, callbackUrl }, verifier) => {
    const { client, config } = await configure();
    const metadata = config.serverMetadata();
    // openid-client takes `redirect_uri` from this URL, so it is built from BACK_URL and not from the request.
    const url = new URL(callbackUrl);
    const iss = description.hasManyIssuers ? metadata.issuer : query.iss;
    url.search = String(
      new URLSearchParams({ code: String(query.code), ...(typeof iss === "string" && iss && { iss }) }),
    );
    const tokens = await client.authorizationCodeGrant(config, url, {
      pkceCodeVerifier: lacksPkce ? undefined : verifier,
      expectedNonce: endpoints ? undefined : nonceFor(verifier),
    });
    const claims = tokens.claims();
    const userInfo: Grant["userInfo"] = async () =>
      claims && metadata.userinfo_endpoint ? client.fetchUserInfo(config, tokens.access_token, claims.sub) : {};
    const person = personIn(
      await description.read({ accessToken: tokens.access_token, claims: claims ?? {}, userInfo, query }),
    );
    if (!person) throw new Error("the provider named no user");
    return { ...person, provider: name, issuer: claims?.iss ?? issuer, vouches: description.trustEmail };
  };

  const fail = (cause: unknown): never => {
    const advice =
      description.isAnyIssuer && describeError(cause).includes("invalid_client")
        ? ` with ${methodUsed}. Check its client id and secret, or name the other method in OIDC_${name.toUpperCase()}_AUTH_METHOD (authMethod)`
        : "";
    throw new AuthError("PROVIDER_FAILED", { cause: new Error(`the provider ${name} failed${advice}`, { cause }) });
  };
  return {
    start: (...leg) => start(...leg).catch(fail),
    identify: (...leg) => identify(...leg).catch(fail),
    discover: endpoints ? undefined : configure,
  };
}

export function oauthProvider({ name, label }: KnownProvider, description: Description): HttpProvider {
  return {
    name,
    label,
    path: `${PROVIDERS_PATH}/${name}`,
    page: SUCCESS_PAGE,
    errors: {
      denied: "PROVIDER_DENIED",
      failed: "PROVIDER_FAILED",
      unverified: "EMAIL_NOT_VERIFIED",
      notConfigured: "NOT_CONFIGURED",
    },
    connection: connect(name, description),
  };
}
