import { generateKeyPairSync } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { ROOT_FOLDER } from "../../../../test-support/command.ts";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { PROVIDER_VARIABLES } from "../../src/settings/providers.ts";
import { loadSettings } from "../../src/settings/settings.ts";
import { variables } from "../../src/settings/variables.ts";

function load(content, environment = {}) {
  const file = join(scratchFolder(), ".env");
  writeFileSync(file, content);
  return loadSettings(environment, file);
}

test("the defaults are the documented ones", async () => {
  expect(await load("")).toMatchObject({
    ...{ PORT: 3000, HOST: "127.0.0.1", BACK_URL: "http://localhost:3000", FRONT_URL: [], PASSWORD_HASH: "argon2id" },
    ...{ AUTH_RATE_LIMIT_MAX: 15, AUTH_RATE_LIMIT_WINDOW_S: 900, API_RATE_LIMIT_MAX: 1200 },
    ...{ CODE_COOLDOWN_S: 180, AUDIT_RETENTION_DAYS: 90, LOG_LEVEL: "info", google: undefined },
  });
  expect((await load("NODE_ENV=production")).HOST).toBe("0.0.0.0");
});

test("the environment wins over the file, and an empty value is unset", async () => {
  const settings = await load("PORT=1\nHOST=::1\nSMTP_URL=\nCLIENT_ID=id\nCLIENT_SECRET=s", { PORT: "2", HOST: "" });
  expect(settings).toMatchObject({
    PORT: 2,
    HOST: "::1",
    google: { clientId: "id", clientSecret: "s", tokenInQuery: false },
  });
  expect(settings.SMTP_URL).toBeUndefined();
});

test(".env.example and the settings page name every variable, and the example's values are good", async () => {
  const [example, page] = [".env.example", "docs/settings.md"].map((file) => readFileSync(ROOT_FOLDER + file, "utf8"));
  for (const name of [...Object.keys(variables.shape), ...PROVIDER_VARIABLES])
    for (const text of [example, page]) expect(text).toContain(name);
  // Only one store can be named at a time.
  for (const leftOut of ["POSTGRESQL_URI", "MONGODB_URI"]) {
    const uncommented = example.replace(new RegExp(`^# (?!${leftOut})(?=[A-Z_]+=)`, "gm"), "");
    expect((await load(uncommented, { JWT_SECRET: "x".repeat(32) })).MAIL_FROM).toBe("My App <no-reply@example.com>");
  }
});

const CLEAN = 'PORT=4000\nADMIN_PASSWORD="año #1 café"\nFRONT_URL=https://a.example,https://b.example\n';

test.each(
  Object.entries({
    clean: CLEAN,
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16": iconv.encode(CLEAN, "utf16-le", { addBOM: true }),
    "UTF-16, big-endian and unmarked": iconv.encode(CLEAN, "utf16-be"),
    "Windows-1252": iconv.encode(CLEAN, "win1252"),
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "export, spaces and comments": `# title\n\n${CLEAN.replace(/^(\w+)=(.*)/gm, "  export $1 = $2 # note\t")}`,
    "slashes after the URLs": CLEAN.replace(/(example),?/g, "$1/, "),
    "another program's lines": `KEY="a\nb"\nother=a#b\n${CLEAN}`,
  }),
)("a .env with %s reads the same", async (_name, content) => {
  expect(await load(content)).toMatchObject({
    PORT: 4000,
    ADMIN_PASSWORD: "año #1 café",
    FRONT_URL: ["https://a.example", "https://b.example"],
  });
});

test.each([
  ["ADMIN_PASSWORD=s3cret#rest", /line 1: ADMIN_PASSWORD has a #/],
  ['\nADMIN_PASSWORD="s3cret', /line 2: ADMIN_PASSWORD opens a quote/],
  ["ADMIN_PASSWORD=mi s3cret largo #1", /ADMIN_PASSWORD has a #.*single quotes/],
  ["ADMIN_PASSWORD=s3cret # uno", /ADMIN_PASSWORD has a #/],
  ['ADMIN_PASSWORD="s3cret\\nueva"', /ADMIN_PASSWORD has a backslash/],
  ["ADMIN_PASSWORD='it's s3cret #1'", /its own kind of quote/],
  ["JWT_SECRET_PREVIOUS=s3cret #2", /JWT_SECRET_PREVIOUS has a #/],
  ...["s3cret/x", "12/s3cret", "12?s3cret", "12#s3cret", "a@s3cret?x=y"].map((password) => [
    `SMTP_URL='smtp://u:${password}@127.0.0.1'`,
    /^SMTP_URL: .*percent-encoded/,
  ]),
  ["MAIL_FROM=a@example.com, b@example.com", /^MAIL_FROM: expected an address/],
  ["FEATURES=invites", /^FEATURES: expected names among invitations/],
  ["SIGN_UP=no", /^SIGN_UP: expected open or closed/],
  ["LOCALE=fr", /^LOCALE: expected/],
  ["FRONT_URL=null", /^FRONT_URL: expected a URL/],
  ["FRONT_URL=file://host/app", /^FRONT_URL: expected a URL/],
  ["ADMIN_PASSWORD=“s3cret”", /curly quotes/],
  ["set JWT_SECRET=s3cret", /write it as JWT_SECRET=value/],
  ["port=4000", /write port in capitals/],
  ["JWT_SECRET=s3cret", /^JWT_SECRET: expected 32 bytes/],
  ["MONGODB_URI=mongodb://u:s3cret@127.0.0.1", /^JWT_SECRET: expected a value/],
  ["MONGODB_URI=u:s3cret@127.0.0.1", /^MONGODB_URI: expected a URI/],
  ["POSTGRESQL_URI=postgres://u:s3cret@127.0.0.1", /^JWT_SECRET: expected a value/],
  ["POSTGRESQL_URI=u:s3cret@127.0.0.1", /^POSTGRESQL_URI: expected a URI/],
  ["POSTGRESQL_SCHEMA=a.b", /^POSTGRESQL_SCHEMA: expected up to 63/],
  [
    "POSTGRESQL_URI=postgres://u:s3cret@h\nMONGODB_URI=mongodb://h",
    /^POSTGRESQL_URI and MONGODB_URI: expected only one/,
  ],
  ["SMTP_URL=http://u:s3cret@127.0.0.1", /^SMTP_URL: expected a URL/],
  ["GOOGLE_CLIENT_SECRET=s3cret", /^GOOGLE_CLIENT_ID: expected a value/],
  ["PORT=70000", /^PORT: expected a port number/],
  ["FRONT_URL=localhost:5173", /^FRONT_URL: expected a URL/],
  ["TRUST_PROXY=true", /^TRUST_PROXY: expected a number of proxy hops/],
  ["AUTH_RATE_LIMIT_MAX=0", /^AUTH_RATE_LIMIT_MAX: expected a whole number from 1/],
  ["API_RATE_LIMIT_MAX=1.200", /^API_RATE_LIMIT_MAX: expected a whole number/],
  ["GOOGLE_TOKEN_IN_QUERY=maybe", /^GOOGLE_TOKEN_IN_QUERY: expected true or false/],
])("%j is refused by name, without its value", async (content, cause) => {
  const { message } = await load(content).catch((error) => error);
  expect(message).toMatch(cause);
  expect(message).not.toContain("s3cret");
});

test("any .env either loads or is refused with a message of ours", async () => {
  const line = fc
    .tuple(fc.constantFrom(...Object.keys(variables.shape)), fc.string({ unit: "binary" }))
    .map((pair) => pair.join("="));
  const property = fc.asyncProperty(fc.oneof(line, fc.uint8Array()), async (content) => {
    const message = await load(content).then(
      () => "loads",
      (error) => error.message,
    );
    expect(message).toMatch(/^loads$|^[A-Z_]+: expected|\.env/);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a secret in single quotes is read as typed, and a doubtful one that is taken is warned of", async () => {
  expect(await load(String.raw`ADMIN_PASSWORD='clave\nueva #1'`)).toMatchObject({
    ADMIN_PASSWORD: String.raw`clave\nueva #1`,
    warnings: [],
  });
  expect(await load("JWT_SECRET_PREVIOUS=old # until May", { ADMIN_PASSWORD: '"quoted"' })).toMatchObject({
    JWT_SECRET_PREVIOUS: "old",
    warnings: [
      expect.stringContaining("line 1: JWT_SECRET_PREVIOUS has a #"),
      expect.stringContaining("ADMIN_PASSWORD starts and ends"),
    ],
  });
});

test.each([
  ["MAIL_FROM", '"Notas <a@example.com>"', "Notas <a@example.com>"],
  ["MAIL_FROM", "'a@example.com'", "a@example.com"],
  ["MAIL_FROM", '"Notas, S.A." <a@example.com>', '"Notas, S.A." <a@example.com>'],
  ...["smtp://a@example.com:p%2Fw@127.0.0.1:25", "smtp://127.0.0.1:25/?name=a@b"].map((url) => ["SMTP_URL", url, url]),
])("%s=%s from the environment is %s", async (name, value, expected) => {
  expect((await load("", { [name]: value }))[name]).toBe(expected);
});

test("a provider's variables are read by its name, and a bad or missing one is named", async () => {
  const issuer = "OIDC_MY_CORP_ISSUER=https://id.example.com/app/\nOIDC_MY_CORP_CLIENT_ID=a\n";
  await expect(load(issuer)).rejects.toThrow(/^OIDC_MY_CORP_CLIENT_SECRET: expected/);
  await expect(load(`${issuer}OIDC_MY_CORP_CLIENT_SECRET=a#b`)).rejects.toThrow(
    /line 3: OIDC_MY_CORP_CLIENT_SECRET has a #/,
  );
  await expect(load("MICROSOFT_CLIENT_ID=a\nMICROSOFT_CLIENT_SECRET=b\nMICROSOFT_TRUST_EMAIL=maybe")).rejects.toThrow(
    /MICROSOFT_TENANT: .*\nMICROSOFT_TRUST_EMAIL: /,
  );
  await expect(load(`${issuer}OIDC_MY_CORP_CLIENT_SECRET=b`.replaceAll("MY_CORP", "GOOGLE"))).rejects.toThrow(
    /^OIDC_GOOGLE: expected a name/,
  );
  const { providers } = await load(
    `${issuer}OIDC_MY_CORP_CLIENT_SECRET=b\nOIDC_MY_CORP_TRUST_EMAIL=yes\nAPPLE_TEAM_ID=theirs`,
  );
  expect(providers).toEqual({
    oidc: { my_corp: { issuer: "https://id.example.com/app/", clientId: "a", clientSecret: "b", trustEmail: true } },
  });

  const pem = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type: "pkcs8", format: "pem" });
  const apple = (key) => load(`APPLE_CLIENT_ID=a\nAPPLE_TEAM_ID=b\nAPPLE_KEY_ID=c\nAPPLE_PRIVATE_KEY=${key}\n`);
  for (const key of [`"${pem}"`, `'${pem.replaceAll("\n", "\\n")}'`, pem.replaceAll("\n", " ")])
    expect((await apple(key)).providers.apple.teamId).toBe("b");
  await expect(apple(pem)).rejects.toThrow(/^APPLE_PRIVATE_KEY: expected/);
});

test("the METRICS_PORT that Kubernetes sets for a Service is not ours", async () => {
  const injected = { METRICS_PORT: "tcp://10.0.0.7:9090" };
  expect([(await load("", injected)).METRICS_PORT, (await load("METRICS_PORT=9100", injected)).METRICS_PORT]).toEqual([
    undefined,
    9100,
  ]);
});

test("teams, keys and longer sign-ins are set by text, and their features are off unless named", async () => {
  const roles = { editor: ["entries:write"] };
  const json = JSON.stringify(roles);
  const lines = `TEAM_ROLES='${json}'\nAPI_KEY_SCOPES=a:b, c\nTOKEN_LIFETIME_S=7776000\nAUTH_RATE_LIMIT_COUNTS=Failures`;
  const settings = await load(lines);
  expect(settings).toMatchObject({ TEAM_ROLES: roles, API_KEY_SCOPES: ["a:b", "c"], TOKEN_LIFETIME_S: 7_776_000 });
  expect(settings.AUTH_RATE_LIMIT_COUNTS).toBe("failures");
  expect((await load(`TEAM_ROLES=${json}`)).TEAM_ROLES).toEqual(roles);
  // Docker's env files keep the quotes.
  for (const TEAM_ROLES of [json, `'${json}'`, JSON.stringify(json)])
    expect((await load("", { TEAM_ROLES })).TEAM_ROLES).toEqual(roles);
  const optIn = ["teams", "api-keys", "impersonation"];
  expect(settings.FEATURES.filter((name) => optIn.includes(name))).toEqual([]);
  expect((await load("FEATURES=all")).FEATURES).toEqual(expect.arrayContaining(optIn));
});

test.each([
  ["TEAM_ROLES", "editor=entries:write", /TEAM_ROLES.*expected roles such as/],
  ["TEAM_ROLES", '{"Editor": []}', /TEAM_ROLES.*lower-case/],
  ["TEAM_ROLES", '{"editor": "entries:write"}', /TEAM_ROLES.*a list of permissions/],
  ["API_KEY_SCOPES", "keys:manage", /API_KEY_SCOPES.*no key may hold/],
  ["TOKEN_LIFETIME_S", "30d", /TOKEN_LIFETIME_S.*300/],
  ["AUTH_RATE_LIMIT_COUNTS", "none", /AUTH_RATE_LIMIT_COUNTS.*all or failures/],
])("%s=%s is refused with what was expected", async (name, value, message) => {
  await expect(load("", { [name]: value })).rejects.toThrow(message);
});
