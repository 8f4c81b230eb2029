import { createCipheriv, scryptSync } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { library, outcome } from "../../../../test-support/library.ts";
import { appleStandIn } from "../../../../test-support/providers.ts";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { exported, imported, newCore } from "./helpers.ts";

const SIGNER_KEY = Buffer.alloc(64, "a made-up signer key ~?");
const CONFIG = `hash_config {\n  algorithm: SCRYPT,\n  base64_signer_key: ${SIGNER_KEY.toString("base64")},\n  base64_salt_separator: Bw==,\n  rounds: 8,\n  mem_cost: 12,\n}\n`;
const LONG = "una contraseña muy larga ".repeat(4);
const CREATED = 1_709_294_400_000;

function firebasePassword(password, salt) {
  const key = scryptSync(password, Buffer.from(`${salt}\x07`), 32, { N: 2 ** 12, r: 8 });
  return {
    passwordHash: createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(SIGNER_KEY).toString("base64"),
    salt: btoa(salt),
  };
}

const linkTo = (providerId, rawId) => ({ providerId, rawId });
const FIREBASE = [
  {
    localId: "uid1",
    email: "ines@example.com",
    emailVerified: true,
    displayName: 'Inés "N", Jr.',
    ...firebasePassword("clave de Inés", "salt-1"),
  },
  {
    localId: "uid2",
    email: "raul@example.com",
    emailVerified: true,
    disabled: true,
    ...firebasePassword(LONG, "salt-2"),
  },
  {
    localId: "uid3",
    email: "eva@example.com",
    emailVerified: true,
    providerUserInfo: [
      linkTo("google.com", "108234567890123456789"),
      linkTo("github.com", "42"),
      linkTo("apple.com", "000123.abc.0456"),
      linkTo("yahoo.com", "y"),
    ],
  },
  {
    localId: "uid4",
    email: "unproven@example.com",
    ...firebasePassword("never verified", "salt-4"),
    providerUserInfo: [linkTo("github.com", "43")],
  },
  { localId: "uid5" },
].map((user) => ({ ...user, createdAt: String(CREATED) }));

const asJson = (users = FIREBASE) => `{"users": [\n${users.map((user) => JSON.stringify(user, null, 2)).join(",\n")}]}`;

function asCells(user) {
  const cells = Array(53).fill("");
  const { localId, email, emailVerified = false, passwordHash, salt, displayName, createdAt, disabled } = user;
  Object.assign(cells, [localId, email, String(emailVerified), passwordHash, salt, displayName], {
    23: createdAt,
    26: disabled && "true",
  });
  for (const { providerId, rawId } of user.providerUserInfo ?? [])
    cells[{ "google.com": 7, "github.com": 19, "apple.com": 28, "yahoo.com": 48 }[providerId]] = rawId;
  return cells;
}
const asCsv = (options, rows = FIREBASE.map(asCells)) => stringify(rows, options);

function withConfig(content = CONFIG) {
  const firebaseHashConfig = join(scratchFolder(), "hash.txt");
  writeFileSync(firebaseHashConfig, content);
  return { firebaseHashConfig };
}

const withoutIds = ({ accounts }) => accounts.map(({ id: _id, ...account }) => account);

describeEachStore("Firebase's users", (kind) => {
  test.each(["argon2id", "bcrypt"])(
    "keep their passwords, bans and links, and the next login replaces the hash with %s",
    async (passwordHash) => {
      const store = await (await storePlace(kind)).open();
      const { output, accounts, core } = await imported(asJson(), { core: await newCore(store), ...withConfig() });
      expect(output).toMatch(
        /Imported: 4.*anonymous: 1.*their links.*: 1.*--trust-unverified would keep: 1.*left behind: 1/s,
      );
      expect(accounts).toMatchObject([
        {
          googleId: "108234567890123456789",
          security: { links: [{ provider: "github", subject: "42" }, { provider: "apple" }] },
        },
        { nombre: 'Inés "N", Jr.', importedId: "uid1", createdAt: new Date(CREATED) },
        { status: "banned", banHasta: null },
        { passwordHash: null },
      ]);
      expect(accounts[3].security).toBe(undefined);
      const lines = await exported(core, "jsonl");
      expect((await imported(lines)).accounts).toEqual(accounts);
      expect(lines.match(/"ecoAuthExport":2/g)).toHaveLength(3);

      const apple = await appleStandIn();
      const { signIn, serve } = await library({
        store,
        passwordHash,
        apple: apple.options,
        backUrl: "http://localhost",
      });
      expect(await outcome(signIn("ines@example.com", "clave de Ines"))).toBe("INVALID_CREDENTIALS");
      for (let login = 0; login < 2; login++) {
        expect([
          await outcome(signIn("ines@example.com", "clave de Inés")),
          await outcome(signIn("raul@example.com", LONG)),
        ]).toEqual(["ok", "USER_BANNED"]);
      }
      expect(await outcome(signIn("raul@example.com", LONG.slice(0, -1)))).toBe("INVALID_CREDENTIALS");
      expect((await store.users.findAccount("email", "ines@example.com")).passwordHash).toMatch(
        passwordHash === "bcrypt" ? /^\$2/ : /^\$argon2id/,
      );

      const api = await serve();
      const start = await api.get("/auth/oauth/apple");
      const { code, state } = apple.grant({
        query: Object.fromEntries(new URL(start.headers.get("location")).searchParams),
      });
      const headers = { cookie: start.headers.get("set-cookie").split(";")[0] };
      expect(
        (await api.get(`/auth/oauth/apple/callback?code=${code}&state=${state}`, { headers })).body.usuario.email,
      ).toBe("eva@example.com");

      const again = await imported(
        asJson([
          {
            ...FIREBASE[2],
            localId: "uid9",
            email: "other@example.com",
            providerUserInfo: [linkTo("github.com", "42")],
          },
        ]),
        { core },
      );
      expect(again.output).toContain("its link to a provider belongs to an account with another email");
    },
  );
});

test.each(
  Object.entries({
    CSV: asCsv(),
    "CSV with decimals in its times": asCsv().replaceAll(CREATED, "$&.0"),
    "CSV with thousands separators in its times": asCsv().replaceAll(CREATED, '"1,709,294,400,000"'),
    "CSV under a sep= line": `sep=,\r\n${asCsv()}`,
    "CSV with semicolons, under a title and a blank line": `Usuarios;;\n\n${asCsv({ delimiter: ";" })}`,
    "CSV with semicolons and CRLF, in Windows-1252": iconv.encode(
      asCsv({ delimiter: ";", record_delimiter: "\r\n" }),
      "win1252",
    ),
    "CSV with tabs, in UTF-16": iconv.encode(asCsv({ delimiter: "\t" }), "utf16-le", { addBOM: true }),
    "CSV that a spreadsheet has trimmed and translated": asCsv(
      { quoted_string: true },
      FIREBASE.map((user) => asCells(user).slice(0, 49)),
    ).replaceAll("true", "VERDADERO"),
    "JSON on one line, with a mark": `\ufeff${JSON.stringify({ users: FIREBASE })}`,
    "JSON with CRLF, in UTF-16": iconv.encode(asJson().replaceAll("\n", "\r\n"), "utf16-le", { addBOM: true }),
  }),
)("Firebase's export as %s gives the same users", async (_name, content) => {
  const [expected, found] = [await imported(asJson(), withConfig()), await imported(content, withConfig())];
  expect([found.error, withoutIds(found)]).toEqual([undefined, withoutIds(expected)]);
});

test.each([
  [
    "the API's JSON",
    JSON.stringify({
      algorithm: "SCRYPT",
      signerKey: SIGNER_KEY.toString("base64url"),
      saltSeparator: "Bw==",
      rounds: 8,
      memoryCost: 12,
    }),
  ],
  ["UTF-16 with CRLF", iconv.encode(CONFIG.replaceAll("\n", "\r\n"), "utf16-le", { addBOM: true })],
])("hash parameters as %s are the same", async (_name, content) => {
  expect(withoutIds(await imported(asJson(), withConfig(content)))).toEqual(
    withoutIds(await imported(asJson(), withConfig())),
  );
});

test.each([
  ["no parameters", asJson(), null, /--firebase-hash-config FILE/],
  ["no rounds", asJson(), CONFIG.replace(/rounds.*/, ""), /it has no rounds/],
  ["a cost of gigabytes", asJson(), CONFIG.replace("12,", "24,"), /mem_cost is not a number from 1 to 14/],
  ["another algorithm", asJson(), CONFIG.replace("SCRYPT", "BCRYPT"), /algorithm is not SCRYPT/],
  ["a key that is no base64", asJson(), CONFIG.replace("key: ", "key: <"), /base64_signer_key is not whole base64/],
  ["a key that was cut short", asJson(), CONFIG.replace(/key: ..../, "key: "), /signer key .* is cut short/],
  [
    "redacted hashes",
    asJson([{ ...FIREBASE[0], passwordHash: btoa("REDACTED") }]),
    CONFIG,
    /line 2: passwordHash is redacted/,
  ],
  ["a file that was cut short", asJson().slice(0, -1), CONFIG, /cut short/],
  [
    "a comma that shifts a ban out of its cell",
    asCsv().replace(/(raul@example.com.*?,,)/, "$1,"),
    CONFIG,
    /line 2: it has 54 cells/,
  ],
  [
    "an id that a spreadsheet has rounded",
    asCsv().replace("108234567890123456789", "1.08235E+20"),
    CONFIG,
    /line 3: .*lost digits/,
  ],
  [
    "a user with only a phone",
    asJson([{ localId: "uid6", phoneNumber: "+573001234567" }]),
    CONFIG,
    /--skip-without-email/,
  ],
  [
    "one link for two users",
    asJson([FIREBASE[2], { ...FIREBASE[0], providerUserInfo: [linkTo("github.com", "42")] }]),
    CONFIG,
    /its link to a provider is repeated/,
  ],
  [
    "a hash of ours that costs gigabytes",
    `email,password\na@example.com,"$firebase-scrypt$ln=24,r=8$AA$${"A".repeat(24)}$${"A".repeat(24)}"`,
    null,
    /too costly/,
  ],
  [
    "an argon2 hash that costs a gigabyte",
    `email,password\na@example.com,"$argon2id$v=19$m=1048576,t=1,p=1$${"A".repeat(22)}$${"A".repeat(43)}"`,
    null,
    /too costly/,
  ],
])("with %s, the cause is named and nothing is written", async (_name, content, config, cause) => {
  const { output, accounts } = await imported(content, config ? withConfig(config) : {});
  expect([output, accounts]).toEqual([expect.stringMatching(cause), []]);
  expect(output).not.toContain(SIGNER_KEY.toString("base64").slice(8, 30));
});

function betterAuthHash(password, salt) {
  return `${salt}:${scryptSync(password.normalize("NFKC"), salt, 64, { N: 16_384, r: 16, maxmem: 2 ** 26 }).toString("hex")}`;
}

const [IDA, TOM] = ["65e1c3400a1b2c3d4e5f6001", "65e1c3400a1b2c3d4e5f6002"];
const [createdAt, banExpires] = [new Date(CREATED), new Date("2031-05-06T07:08:09Z")];
const USERS = [
  {
    id: IDA,
    name: "Ida Peña",
    email: "ida@example.com",
    emailVerified: true,
    createdAt,
    role: "user,admin",
    banned: false,
    banReason: null,
    banExpires: null,
    twoFactorEnabled: true,
  },
  {
    id: TOM,
    name: "Tom",
    email: "tom@example.com",
    emailVerified: true,
    createdAt,
    role: "user",
    banned: true,
    banReason: "spam",
    banExpires,
    twoFactorEnabled: false,
  },
];
const ACCOUNTS = [
  [IDA, "credential", IDA, betterAuthHash("ﬁnca nº2", "a".repeat(32))],
  [TOM, "credential", TOM, betterAuthHash("clave de Tom", "b".repeat(32))],
  [IDA, "github", "42", null],
  [IDA, "discord", "7", null],
  [TOM, "google", "108234567890123456789", null],
].map(([userId, providerId, accountId, password], n) => ({
  id: `${"c".repeat(23)}${n}`,
  accountId,
  providerId,
  userId,
  accessToken: "a-provider-token",
  password,
  createdAt: new Date(),
}));

/** A table with each name and each value as one database or tool writes it. */
function written(rows, { name = (key) => key, value }) {
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, given]) => [name(key), value(given, key)])),
  );
}
const snake = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const numeric = (perSecond) => (value) =>
  value instanceof Date ? (value / 1000) * perSecond : typeof value === "boolean" ? Number(value) : value;
const postgres = (value) =>
  value instanceof Date
    ? value.toISOString().replace("T", " ").replace(".000Z", "+00")
    : ({ true: "t", false: "f" }[value] ?? value);
const extended = (value, key) =>
  value instanceof Date ? { $date: value } : /^(id|userId)$/.test(key) ? { $oid: value } : value;
const csv = (rows, options) => stringify(rows, { header: true, ...options });

const TABLES = {
  "SQLite's JSON": (rows) => JSON.stringify(written(rows, { value: numeric(1000) })),
  "SQLite's CSV, with Drizzle's names and seconds": (rows) => csv(written(rows, { name: snake, value: numeric(1) })),
  "PostgreSQL's CSV": (rows) => csv(written(rows, { value: postgres })),
  "PostgreSQL's CSV with semicolons, in Windows-1252": (rows) =>
    iconv.encode(
      csv(written(rows, { name: snake, value: postgres }), { delimiter: ";", record_delimiter: "\r\n" }),
      "win1252",
    ),
  mongoexport: (rows) =>
    written(rows, { name: (key) => (key === "id" ? "_id" : key), value: extended })
      .map((row) => JSON.stringify(row))
      .join("\n"),
};

test.each(Object.entries(TABLES))("better-auth's tables from %s import in either order", async (_name, write) => {
  for (const tables of [
    [USERS, ACCOUNTS],
    [ACCOUNTS, USERS],
  ]) {
    const { output, accounts, core } = await imported(tables.map(write));
    expect(output).toMatch(/Imported: 2.*left behind: 1.*second factor, and lose it: 1/s);
    expect(accounts).toMatchObject([
      {
        id: IDA,
        nombre: "Ida Peña",
        rol: "admin",
        status: "active",
        createdAt,
        security: { links: [{ provider: "github", subject: "42" }] },
      },
      { id: TOM, status: "banned", banReason: "spam", banHasta: banExpires, googleId: "108234567890123456789" },
    ]);
    expect(await exported(core, "jsonl")).not.toContain("a-provider-token");
    const { signIn } = await library({ store: core.store });
    expect([
      await outcome(signIn("ida@example.com", "clave de Tom")),
      await outcome(signIn("ida@example.com", "ﬁnca nº2")),
    ]).toEqual(["INVALID_CREDENTIALS", "ok"]);
  }
});

test("one of better-auth's tables alone says that the other is missing", async () => {
  for (const write of Object.values(TABLES)) {
    expect((await imported(write(ACCOUNTS))).error.message).toContain("Give its user table");
    expect((await imported(write(USERS))).output).toContain("No file carries passwords");
  }
});

test("a row that has shifted, a cut separator or a password under another provider is refused", async () => {
  const shifted = [
    "uid9",
    "ana@example.com",
    "true",
    "",
    "",
    "",
    "https://example.com/a",
    ...asCells(FIREBASE[1]).slice(6, -1),
  ];
  expect((await imported(asCsv({}, [asCells(FIREBASE[0]), shifted]), withConfig())).output).toContain("have shifted");
  expect((await imported(asJson(), withConfig(CONFIG.replace("Bw==", "B")))).output).toContain("base64_salt_separator");
  const account = { userId: "u1", accountId: "u1", providerId: "Credential", password: "x" };
  const tables = [{ id: "u1", email: "ana@example.com" }, account].map((row) => JSON.stringify([row]));
  expect((await imported(tables)).output).toContain("is not credential");
});

test("a file that only shares a column's name with them is read as any other", async () => {
  const password = `$2b$04$${"a".repeat(53)}`;
  const rows = [
    { localId: "1", password },
    { localId: "1", passwordHash: password },
    { userId: "1", accountId: "2", providerId: "3", password },
  ];
  for (const row of rows) {
    const { accounts, output } = await imported(JSON.stringify([{ ...row, email: "ana@example.com" }]));
    expect(accounts, output).toMatchObject([{ passwordHash: password }]);
  }
  const { accounts } = await imported([asJson([FIREBASE[0]]), '[{"localId":"uid1","rol":"admin"}]'], withConfig());
  expect(accounts).toMatchObject([{ rol: "admin", passwordHash: expect.any(String) }]);
});

test("a link that --trust-unverified keeps is marked for recovery to remove", async () => {
  const { accounts } = await imported(asJson([FIREBASE[3]]), { ...withConfig(), trustUnverified: true });
  expect(accounts[0].security).toMatchObject({ isAddressProven: false, links: [{ subject: "43" }] });
});

test("users whose hash or link Firebase left out of its export are counted", async () => {
  const users = [
    { localId: "imported-hash", email: "hash@example.com", emailVerified: true },
    { localId: "only-yahoo", email: "yahoo@example.com", providerUserInfo: [linkTo("yahoo.com", "z")] },
    { localId: "saml", displayName: "Sam", providerUserInfo: [] },
  ].map((user) => ({ ...user, createdAt: String(CREATED) }));
  const all = [...FIREBASE, ...users];
  for (const content of [asJson(all), asCsv({}, all.map(asCells))]) {
    const { output } = await imported(content, withConfig());
    expect(output).toMatch(/anonymous: 1\nOf those, possibly SAML.*: 1\nSkipped, a name but no email.*SAML.*: 1\n/);
    expect(output).toContain("With no password or link to sign in with: 2\n");
  }
  const hashes = `id,password\nimported-hash,$2b$04$${"a".repeat(53)}`;
  expect((await imported([hashes, asJson(all)], withConfig())).output).toContain("to sign in with: 1\n");
  expect((await imported("email,anonymous\na@example.com,no\n,yes")).output).not.toContain("SAML");
});

test.each([
  ["a name with a quote and a comma", 5, '"Ana "Anita", Jr."'],
  ["a name that opens a quote", 5, '"Ana'],
  ["a photo's URL with a comma", 6, "https://example.com/w_1,h_1"],
  ["claims without quotes around them", 27, '{"admin":true,"plan":"pro"}'],
  ["a claim that holds a quote", 27, '"{""size"":""5\\" disk"",""plan"":1}"'],
])("Firebase's CSV with %s is refused with the advice to export JSON", async (_name, index, cell) => {
  const [broken, sound] = [asCells(FIREBASE[1]).with(index, cell).join(), asCells(FIREBASE[3]).join()];
  for (const rows of [[broken], [broken, sound], [sound, broken], ["sep=,", broken, sound]]) {
    const { output, accounts } = await imported(rows.join("\n"), withConfig());
    const advice = new RegExp(`line ${rows.indexOf(broken) + 1}: .*Export as JSON`);
    expect([output, accounts]).toEqual([expect.stringMatching(advice), []]);
  }
});

test("an unknown header is not taken for a title above Firebase's rows", async () => {
  const header = Array.from({ length: 53 }, (_, n) => `c${n}`).join();
  expect((await imported(`${header}\n${asCsv()}`, withConfig())).output).toContain("header has an email column");
});
