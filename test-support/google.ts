import { OAuth2Server } from "oauth2-mock-server";
import { onTestFinished } from "vitest";

export const LUIS = {
  sub: "108234567890123456789",
  email: "luis@example.com",
  email_verified: true,
  name: "Luis Peña",
  given_name: "Luis",
  family_name: "Peña",
};

/** A local OAuth server in Google's place. It checks PKCE, and whoever is in `person` consents. */
export async function googleStandIn() {
  const server = new OAuth2Server();
  await server.issuer.keys.generate("ES256");
  await server.start(0, "127.0.0.1");
  onTestFinished(() => server.stop());
  const base = `http://127.0.0.1:${server.address().port}`;
  const options = {
    clientId: "client",
    clientSecret: "client-secret",
    authorizationUrl: `${base}/authorize`,
    tokenUrl: `${base}/token`,
    userinfoUrl: `${base}/userinfo`,
  };
  const standIn = {
    person: LUIS,
    service: server.service,
    options,
    settings: {
      GOOGLE_CLIENT_ID: options.clientId,
      GOOGLE_CLIENT_SECRET: options.clientSecret,
      GOOGLE_AUTHORIZATION_URL: options.authorizationUrl,
      GOOGLE_TOKEN_URL: options.tokenUrl,
      GOOGLE_USERINFO_URL: options.userinfoUrl,
    },
  };
  server.service.on("beforeUserinfo", (reply) => {
    reply.body = standIn.person;
  });
  return standIn;
}

/** A browser's part in the flow: a cookie jar, and the three hops. */
export function googleVisitor(api, path = "/auth/google") {
  const jar = new Map();

  async function get(url, at = api) {
    const reply = await at.get(url, { headers: { cookie: [...jar].map((pair) => pair.join("=")).join("; ") } });
    for (const cookie of reply.headers.getSetCookie()) {
      const [name, value] = cookie.split(";")[0].split("=");
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return { ...reply, location: reply.headers.get("location") };
  }

  const begin = async (query = "") => new URL((await get(path + query)).location);
  /** The query that Google sends the browser back with. */
  const consent = async (url) => new URL((await fetch(url, { redirect: "manual" })).headers.get("location")).search;
  const finish = (query, at) => get(`${path}/callback${query}`, at);

  return { jar, get, begin, consent, finish, signIn: async (query) => finish(await consent(await begin(query))) };
}
