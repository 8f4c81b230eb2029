import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { library } from "../../../../test-support/library.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { fixture, imported, newCore } from "./helpers.ts";

const BCRYPT = expect.stringMatching(/^\$2/);
const ARGON2 = expect.stringMatching(/^\$argon2id/);
const BAN = { status: "banned", banHasta: new Date("2098-02-17") };
const SHEET = fixture("spreadsheet.csv");
const withoutIds = (accounts) => accounts.map(({ id: _id, ...account }) => account);

describeEachStore("an import", (kind) => {
  test("brings passwords, roles, bans, ids and dates; a dry run and a second run write nothing", async () => {
    const core = await newCore(await (await storePlace(kind)).open());
    const run = (options) => imported(fixture("mongoexport.jsonl"), { core, ...options });
    expect(await run({ dryRun: true })).toMatchObject({
      accounts: [],
      output: expect.stringContaining("Would import: 3"),
    });
    const { accounts, output } = await run();
    expect(output).toMatch(/Imported: 3\n.*Columns not used: puntosFavoritos, __v, resetPasswordToken\n/s);
    expect(accounts).toMatchObject([
      {
        id: "65e040880a1b2c3d4e5f6002",
        edad: 45,
        passwordHash: ARGON2,
        banReason: "Spam, otra vez",
        perfilCompleto: true,
        ...BAN,
      },
      { id: "655b678c0a1b2c3d4e5f6001", rol: "admin", createdAt: new Date("2023-11-20T14:05Z"), importedId: null },
      {
        authProvider: "google",
        googleId: "117700112233445566778",
        passwordHash: null,
        createdAt: new Date(0x669314c4 * 1000),
      },
    ]);
    expect(await run()).toMatchObject({
      accounts,
      output: expect.stringMatching(/Imported: 0\n.*already in the store: 3/),
    });
    expect((await core.store.audit.list({ type: "import" }, { limit: 9 })).items).toMatchObject([
      { details: "users: 3" },
    ]);

    const clash = await imported("id,email\n655b678c0a1b2c3d4e5f6001,other@example.com", { core });
    expect(clash.output).toMatch(/line 2: the id \w+ belongs to an account with another email/);
    expect((await (await library({ store: core.store })).signIn("sofia@example.com", "clave de Sofía")).rol).toBe(
      "admin",
    );
  });
});

test.each([
  [
    "mongoexport.csv",
    { id: "65e040880a1b2c3d4e5f6002", passwordHash: ARGON2, ...BAN },
    { id: "655b678c0a1b2c3d4e5f6001", rol: "admin" },
  ],
  ["auth0.jsonl", { nombre: "inigo", passwordHash: null }, { id: "655b678c0a1b2c3d4e5f6001" }],
  ["clerk.csv", { passwordHash: null }, { importedId: "user_sofia", apellido: "Muñoz", telefono: "+573105550101" }],
  [
    "supabase.csv",
    { rol: "user", passwordHash: null, ...BAN },
    {
      nombre: "Sofía",
      apellido: "Muñoz",
      rol: "user",
      status: "active",
      createdAt: new Date("2023-11-20T14:05:00.123Z"),
    },
  ],
])("%s is read as its source means it", async (name, inigo, sofia) => {
  expect((await imported(fixture(name))).accounts).toMatchObject([inigo, { ...sofia, passwordHash: BCRYPT }]);
  expect((await imported(fixture(name), { trustUnverified: true })).accounts[0].passwordHash).toEqual(ARGON2);
});

test("the summary counts deleted rows and lost passwords, and names Supabase's role as unused", async () => {
  expect((await imported(fixture("supabase.csv"))).output).toMatch(
    /marked deleted: 1\n.*unverified: 1\nColumns not used: role\n/,
  );
});

test("a blank verified cell is unverified, and sign-outs that Compass spread over columns still hold", async () => {
  const hash = "$2b$04$".padEnd(60, "a");
  const rows = [
    "email,password,verificado,tokenVersion,revokedTokens[0].id,passwordExpiresAt",
    `a@example.com,${hash},x,2,t1,2031-01-01`,
    `b@example.com,${hash},,2,,`,
  ];
  expect((await imported(rows.join("\n"))).accounts).toMatchObject([
    { passwordHash: hash, tokenVersion: 3, passwordExpiresAt: new Date("2031-01-01") },
    { passwordHash: null, tokenVersion: 2 },
  ]);
});

const DOCUMENTS = fixture("mongoexport.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(
  Object.entries({
    "an array": JSON.stringify(DOCUMENTS),
    "a pretty array": JSON.stringify(DOCUMENTS, null, 2),
    "pretty documents": DOCUMENTS.map((document) => JSON.stringify(document, null, "\t")).join("\r\n"),
    "UTF-16, as PowerShell redirects it": iconv.encode(fixture("mongoexport.jsonl"), "utf16-le", { addBOM: true }),
  }),
)("MongoDB's JSON as %s gives the same accounts", async (_name, content) => {
  expect((await imported(content)).accounts).toEqual((await imported(fixture("mongoexport.jsonl"))).accounts);
});

const delimitedBy = (delimiter, options) => stringify(parse(SHEET), { delimiter, ...options });
const withDates = (write) => SHEET.replace(/(\d{4})-(\d\d)-(\d\d)T(\d\d:\d\d):00.000Z/g, write);

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${SHEET}`,
    "UTF-16 and tabs": iconv.encode(delimitedBy("\t"), "utf16-le", { addBOM: true }),
    "UTF-16, big-endian and unmarked": iconv.encode(SHEET, "utf16-be"),
    "Windows-1252 and semicolons": iconv.encode(`sep=;\r\n${delimitedBy(";")}`, "win1252"),
    CRLF: SHEET.replaceAll("\n", "\r\n"),
    "CR and no last line end": SHEET.trim().replaceAll("\n", "\r"),
    "every cell quoted, with spaces around": delimitedBy(" , ", { quoted: true }),
    "headers in capitals": SHEET.replace(/.*/, (header) => header.toUpperCase()),
    "Spanish headers": SHEET.replace(
      "email,nombre,apellido,telefono",
      "Correo electrónico,Nombres,Apellidos,Teléfono",
    ).replace("password", "Contraseña"),
    "English headers": SHEET.replace("email,nombre,apellido,telefono,edad", "E-mail,First Name,last_name,Phone,Age"),
    "a line break in a header": SHEET.replace("createdAt", '"Fecha de\nregistro"').replace(
      "email",
      "Dirección de correo electrónico",
    ),
    "a title and empty rows": `Usuarios de "Verde", 2024,,\n\n${SHEET.replaceAll("\n", "\n,,,\n\n")}`,
    "empty columns at the end": SHEET.replaceAll("\n", ",,\n"),
    "Spanish words": SHEET.replaceAll("true", "VERDADERO")
      .replace("false", "FALSO")
      .replace("banned", "Baneado")
      .replace(",admin", ",Administradora"),
    "numbers kept as text, or given decimals": SHEET.replace("117700112233445566778", '"=""$&"""')
      .replace(",31,", ",31.0,")
      .replace("3105550101", "'$&"),
    "phones in a number format that keeps every digit": SHEET.replace("3105550101", "3.105550101E+09").replace(
      "3105550102",
      '"3,105,550,102"',
    ),
    "day-first dates": withDates("$3/$2/$1 $4"),
    "month-first dates": withDates("$2/$3/$1 $4:00"),
    "serial dates": withDates((iso) => (Date.parse(iso) / 86_400_000 + 25_569).toFixed(6)),
    "Unix times": withDates((iso) => Date.parse(iso) / 1000),
    "dates in words": withDates(
      (iso) =>
        `"${new Date(iso).toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" })}"`,
    ),
    "JavaScript's dates": withDates((iso) => new Date(iso).toString()),
  }),
)("a spreadsheet with %s gives the same accounts", async (_name, content) => {
  const [clean, variant] = [await imported(SHEET), await imported(content)];
  expect(clean.accounts).toHaveLength(3);
  expect(withoutIds(variant.accounts), variant.output).toEqual(withoutIds(clean.accounts));
});

test("every bad row is named with its line and cause, no password is quoted, and nothing is written", async () => {
  const rows = [
    ['ok@example.com,"two\r\nlines",,,,,', null],
    [",Ana,,,,,", "it has no email"],
    ["OK@example.com,Ana,,,,,", "the email ok@example.com is repeated from line 2"],
    ["a@example.com,Ana,owner,,,,", 'rol "owner" is not one of: user, admin, superadmin'],
    ["b@example.com,Ana,,hunter2hunter2,,,", "password holds cleartext or an unknown kind of hash"],
    [`c@example.com,Ana,,${"$2b$31$".padEnd(60, "a")},,,`, "password has a hash that is damaged or too costly"],
    ["d@example.com,Ana,,,03/04/2025,,", 'createdAt "03/04/2025" is ambiguous: the day could be 3 or 4'],
    ["e@example.com,Ana,,,13/04/25,,", 'createdAt "13/04/25" is ambiguous: its year has no century'],
    ["f@example.com,Ana,,,2025-02-30,,", 'createdAt "2025-02-30" is not a date'],
    ["g@example.com,Ana,,,,1.08E+20,", 'googleId "1.08E+20" was rounded'],
    ["h@example.com,Ana,,,,108234567890123000000,", 'googleId "108234567890123000000" was rounded'],
    ["i@example.com,Ana,,,,,quizás", 'banned "quizás" is not one of: true, false'],
    ["j@example.com,Ana", "it has 2 cells where the header has 7"],
  ];
  const { output, accounts } = await imported(
    ["email,nombre,rol,password,createdAt,googleId,banned", ...rows.map(([row]) => row)].join("\r\n"),
  );
  for (const [index, [, cause]] of rows.entries()) if (cause) expect(output).toContain(`line ${index + 3}: ${cause}`);
  expect(output).toMatch(/Nothing was imported.*12 of 13 rows/);
  expect([accounts, output.includes("hunter2")]).toEqual([[], false]);
});

test.each([
  ["nothing", "\n", /it is empty/],
  ["a workbook", "PK\x03\x04\x14\0\0\0", /not a text file/],
  ["no header", "ana@example.com,Ana", /header has an email column/],
  ["a column twice", "email,rol,Rol\n", /line 1: the header has "rol" twice/],
  ["two encodings", Buffer.concat([Buffer.from(SHEET), iconv.encode("e@example.com,Peña", "win1252")]), /mixes UTF-8/],
  ["a DOS code page", iconv.encode(SHEET, "cp850"), /neither UTF-8, UTF-16 nor Windows-1252/],
  ["a Mac code page", iconv.encode(SHEET, "macintosh"), /neither UTF-8, UTF-16 nor Windows-1252/],
  [
    "Mac accents that pass for letters",
    iconv.encode("email,nombre\na@example.com,José García", "macintosh"),
    /neither UTF-8/,
  ],
  ["a second header", "email\na@example.com\nemail,nombre\nb@example.com,Eva", /line 3: it has 2 cells/],
  ["columns that disagree", "email,banned,blocked\na@example.com,false,true", /line 2: banned and blocked disagree/],
  ["no date in deleted_at", "email,deleted_at\na@example.com,N/A", /line 2: deleted_at "N\/A" is not a date/],
  ...["209901151030", "20240115103000", "2024011510", "2024-01-15 10:30 (EST)"].map((date) => [
    date,
    `email,banHasta\na@example.com,${date}`,
    /line 2: banHasta .* is not a date/,
  ]),
  ["an open quote", 'email,nombre\na@example.com,Ana\nb@example.com,"Eva\n', /line 3: a quote is left open/],
  ["JSON cut short", fixture("auth0.jsonl").slice(0, -9), /line 2: this object never closes/],
  ["an array cut short", '[{"email":"a@example.com"},', /brackets do not match/],
  ["broken JSON", '{"email":"a@example.com"}\n{email}', /line 2: it is not valid JSON/],
  ["deep nesting", `{"a":${"[".repeat(1e6)}`, /line 1: it is nested more than 100 levels/],
  ["a huge JSON row", `{"a":"${"x".repeat(2e6)}"}`, /line 1: the row is over 1 MB/],
  ["a huge cell", `email\n"${"x\n".repeat(1e6)}"`, /line 2: the row is over 1 MB/],
  ["endless cells", `email\n${",".repeat(2e6)}`, /line 2: the row is over 1 MB/],
  ["a newer export", '{"ecoAuthExport":2}', /a newer release wrote it/],
  [
    "a key that a newer release added",
    fixture("format-2-fields.jsonl").replace("{", '{"totp":{},'),
    /a newer release wrote it/,
  ],
  [
    "a field that would overwrite a key of ours",
    fixture("format-2-fields.jsonl").replace('"plan"', '"rol"'),
    /line 1: fields.rol is missing or is not/,
  ],
])("a file with %s is refused with its cause", async (_name, content, cause) => {
  expect(await imported(content)).toMatchObject({
    accounts: [],
    error: expect.any(Error),
    output: expect.stringMatching(cause),
  });
});

test("any damage to a file gives an import or a refusal of ours, never a crash", async () => {
  const files = fc.constantFrom(
    ...["spreadsheet.csv", "supabase.csv", "clerk.csv", "mongoexport.jsonl", "auth0.jsonl"].map(fixture),
  );
  const junk = fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.constantFrom('"', "{", "}", "[", "\n", ",", "null", '"__proto__":'),
  );
  const damaged = fc
    .tuple(files, fc.nat(), fc.nat(20), junk)
    .map(
      ([file, at, length, text]) => file.slice(0, at % file.length) + text + file.slice((at % file.length) + length),
    );
  const oddValues = fc.dictionary(
    fc.constantFrom(
      "_id",
      "nombre",
      "edad",
      "createdAt",
      "identifiers",
      "raw_user_meta_data",
      "revokedTokens",
      "rol",
      "password",
    ),
    fc.jsonValue(),
  );
  const oddDocument = oddValues.map((values) => JSON.stringify({ email: "a@example.com", ...values }));
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: damaged, weight: 3 }, oddDocument, fc.uint8Array()),
    async (content) => {
      const { error, accounts, core } = await imported(content);
      await core.store.close();
      if (!error) return;
      expect(error.message).toMatch(/^Nothing was imported from \S+: (it |its |line \d+: |\d+ of \d+ rows)/);
      expect(accounts).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
