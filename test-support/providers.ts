import { createHash, generateKeyPairSync, randomUUID } from "node:crypto";
import { createServer } from "node:http";
import express from "express";
import jwt from "jsonwebtoken";
import { listen } from "./scratch.ts";

export const EVA = { sub: "eva-1", email: "eva@example.com", email_verified: true, given_name: "Eva" };
export const CREDENTIALS = { clientId: "client", clientSecret: "client-secret" };
export const s256 = (text) => createHash("sha256").update(text).digest("base64url");

/** What all stand-ins share: whoever is in `person` consents, and a code works once, for its own redirect URI and verifier. */
async function standIn() {
  const self = { person: EVA, calls: [], fault: undefined, grants: new Map() };
  self.app = express().use(express.urlencoded(), (req, res, next) => {
    self.calls.push(req.path);
    if (!self.fault?.(req, res)) next();
  });
  self.url = `http://127.0.0.1:${await listen(createServer(self.app))}`;
  self.grant = ({ query }) => {
    const code = randomUUID();
    self.grants.set(code, { asked: query, person: self.person });
    return { code, state: query.state };
  };
  self.redeem = ({ body }) => {
    const grant = self.grants.get(body.code);
    self.grants.delete(body.code);
    const { code_challenge, redirect_uri } = grant?.asked ?? {};
    const fits = redirect_uri === body.redirect_uri && (!code_challenge || code_challenge === s256(body.code_verifier));
    if (fits) self.grants.set(`Bearer at-${body.code}`, grant);
    return fits && { ...grant, tokens: { access_token: `at-${body.code}`, token_type: "bearer" } };
  };
  self.personOf = (req) => self.grants.get(req.headers.authorization).person;
  return self;
}

/** An OpenID issuer. `person` holds the ID token's claims, and under `userinfo` what that endpoint alone says. */
export async function issuerStandIn({ origin, path = "", issuer, metadata, isClient, respond } = {}) {
  const self = await standIn();
  const base = (origin ?? self.url) + path;
  self.rotate = () => {
    self.key = { kid: randomUUID(), ...generateKeyPairSync("ec", { namedCurve: "P-256" }) };
  };
  self.rotate();
  isClient ??= ({ headers }) =>
    decodeURIComponent(atob(headers.authorization.slice("Basic ".length))) === "client:client-secret";
  respond ??= (req, res) => res.redirect(`${req.query.redirect_uri}?${new URLSearchParams(self.grant(req))}`);
  const routes = express
    .Router()
    .get("/.well-known/openid-configuration", (_req, res) =>
      res.json({
        issuer: issuer ?? base,
        authorization_endpoint: `${base}/authorize`,
        token_endpoint: `${base}/token`,
        userinfo_endpoint: `${base}/userinfo`,
        jwks_uri: `${base}/keys`,
        id_token_signing_alg_values_supported: ["ES256"],
        ...metadata,
      }),
    )
    .get("/keys", (_req, res) =>
      res.json({ keys: [{ ...self.key.publicKey.export({ format: "jwk" }), kid: self.key.kid }] }),
    )
    .get("/authorize", (req, res) => respond(req, res, self))
    .get("/userinfo", (req, res) => res.json({ sub: self.personOf(req).sub, ...self.personOf(req).userinfo }))
    .post("/token", (req, res) => {
      if (!isClient(req))
        return res.status(401).json({ error: "invalid_client", error_description: "a s3cret remark" });
      const grant = self.redeem(req);
      if (!grant) return res.status(400).json({ error: "invalid_grant" });
      const { userinfo: _userinfo, signedWith = self.key.privateKey, ...claims } = grant.person;
      const own = { iss: base, aud: "client", nonce: grant.asked.nonce, exp: Math.floor(Date.now() / 1000) + 300 };
      return res.json({
        ...grant.tokens,
        id_token: jwt.sign({ ...own, ...claims }, signedWith, { algorithm: "ES256", keyid: self.key.kid }),
      });
    });
  self.app.use(path || "/", routes);
  return Object.assign(self, { options: { ...CREDENTIALS, issuer: base } });
}

const TAKES_POST = { token_endpoint_auth_methods_supported: ["client_secret_post"] };
export const MICROSOFT = "https://login.microsoftonline.com";

export async function microsoftStandIn(tenant) {
  const issuer = `${MICROSOFT}/${tenant === "common" ? "{tenantid}" : tenant}/v2.0`;
  const isClient = ({ body }) => body.client_secret === CREDENTIALS.clientSecret;
  const self = await issuerStandIn({
    origin: MICROSOFT,
    path: `/${tenant}/v2.0`,
    issuer,
    metadata: TAKES_POST,
    isClient,
  });
  return Object.assign(self, { options: { ...CREDENTIALS, tenant, url: self.url } });
}

/** It wants a signed client secret, and returns by a form that posts itself, with the name the first time alone. */
export async function appleStandIn() {
  const origin = "https://appleid.apple.com";
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  let isFirst = true;
  function isClient({ body }) {
    const expected = { algorithms: ["ES256"], issuer: "TEAM", subject: "client", audience: origin, complete: true };
    return jwt.verify(body.client_secret, publicKey, expected).header.kid === "KEY";
  }
  function respond(req, res, { grant }) {
    if (req.query.response_mode !== "form_post" || !req.url.includes("scope=name%20email")) return res.sendStatus(400);
    const user =
      isFirst && JSON.stringify({ name: { firstName: "Eva", lastName: "Núñez" }, email: "forged@example.com" });
    isFirst = false;
    const inputs = Object.entries({ ...grant(req), ...(user && { user }) }).map(
      ([name, value]) => `<input name="${name}" value='${value}'>`,
    );
    return res.send(
      `<body onload="document.forms[0].submit()"><form method="post" action="${req.query.redirect_uri}">${inputs.join("")}`,
    );
  }
  const self = await issuerStandIn({
    origin,
    metadata: { ...TAKES_POST, userinfo_endpoint: undefined },
    isClient,
    respond,
  });
  const pem = privateKey.export({ type: "pkcs8", format: "pem" });
  return Object.assign(self, {
    person: { sub: "000123.abc.0456", email: "eva@privaterelay.appleid.com", email_verified: "true" },
    options: { clientId: "client", teamId: "TEAM", keyId: "KEY", privateKey: pem, url: self.url },
  });
}

/** Laid out as Enterprise Server is. `person` is `{id, login, name, emails}`. */
export async function githubStandIn() {
  const self = await standIn();
  const iss = `${self.url}/login/oauth`;
  self.app
    .get("/login/oauth/authorize", (req, res) =>
      res.redirect(`${req.query.redirect_uri}?${new URLSearchParams({ ...self.grant(req), iss })}`),
    )
    .post("/login/oauth/access_token", (req, res) => {
      const isClient = req.body.client_secret === CREDENTIALS.clientSecret;
      const answer = isClient
        ? self.redeem(req).tokens
        : { error: "incorrect_client_credentials", error_description: "a s3cret remark" };
      return req.headers.accept === "application/json"
        ? res.json(answer)
        : res.send(String(new URLSearchParams(answer)));
    })
    .use("/api/v3", (req, res, next) => (req.headers["user-agent"] === "node" ? res.sendStatus(403) : next()))
    .get("/api/v3/user", (req, res) =>
      res.json({ ...self.personOf(req), emails: undefined, email: "public@example.com" }),
    )
    .get("/api/v3/user/emails", (req, res) => res.json(self.personOf(req).emails));
  const emails = [
    { email: "old@example.com", primary: false, verified: true },
    { email: "Eva@Example.com", primary: true, verified: true },
  ];
  return Object.assign(self, {
    person: { id: 42, login: "eva", name: null, emails },
    options: { ...CREDENTIALS, url: self.url },
  });
}
