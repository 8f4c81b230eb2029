import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { describeEachStore, hasMongo, storePlace } from "../../../../test-support/stores.ts";
import { BatchSizer } from "../../src/import-export/batches.ts";
import { importUsers } from "../../src/import-export/import.ts";
import { fixture, imported, newCore } from "./helpers.ts";

const HASH = "$2b$04$".padEnd(60, "a");
const [ID, OTHER_ID] = ["655b678c0a1b2c3d4e5f6001", "65e040880a1b2c3d4e5f6002"];
const lines = (...rows) => rows.map((row) => (typeof row === "string" ? row : JSON.stringify(row))).join("\n");

const HASHES = lines(
  { _id: { $oid: ID }, email: "a@example.com", passwordHash: HASH },
  { _id: { $oid: OTHER_ID }, alt_id: "old-7", passwordHash: HASH },
);
const PROFILES = lines(
  "user_id,email,given_name,family_name,blocked,multifactor",
  `"'auth0|old-7","'b@example.com","'Bea","''t Hooft",true,`,
  `"'auth0|${ID}","'a@example.com",Ana,,,"[""guardian""]"`,
  `"'google-oauth2|9","'c@example.com","'null",,false,[]`,
);

describeEachStore("Auth0's two exports", (kind) => {
  test.each([[[HASHES, gzipSync(PROFILES)]], [[PROFILES, HASHES]]])(
    "are one import, in either order",
    async (files) => {
      const { accounts, output } = await imported(files, {
        core: await newCore(await (await storePlace(kind)).open()),
      });
      expect(accounts).toMatchObject([
        { id: ID, nombre: "Ana", passwordHash: HASH, status: "active" },
        {
          id: OTHER_ID,
          importedId: "old-7",
          apellido: "'t Hooft",
          passwordHash: HASH,
          status: "banned",
          banHasta: null,
        },
        { email: "c@example.com", nombre: "null", passwordHash: null },
      ]);
      expect(output).toMatch(/Banned: 1\nHad a second factor, and lose it: 1\nNo file carries roles/);
    },
  );
});

test("hashes alone are said to carry no bans, and bans that come too late are counted", async () => {
  const { core, output } = await imported(fixture("clerk.csv"));
  expect(output).toContain("No file carries bans");
  expect((await imported("email,banned\nsofia@example.com,true", { core })).output).toMatch(/not in the store.*: 1/);
});

test("files join by id or else by email, and what any says against a user holds", async () => {
  const { accounts } = await imported([
    lines(
      "id,email,password,banned_until",
      `1,a@example.com,${HASH},2098-01-01`,
      `2,b@example.com,${HASH},`,
      "3,c@example.com,,",
    ),
    lines("email,email_verified,banned_until", "A@example.com,true,2099-01-01", "b@example.com,false,"),
    lines("id,deleted", "3,true"),
  ]);
  expect(accounts).toMatchObject([{ passwordHash: HASH, banHasta: new Date("2099-01-01") }, { passwordHash: null }]);
});

test.each([
  ["id,email\n1,b@example.com", /users1, line 2: its email is not the one that this user has in \S+users, line 2/],
  ["email,rol\na@example.com,admin", /its rol is not/],
  ["email\na@example.com\na@example.com", /users1, line 3: the email a@example.com is repeated/],
])("a second file of %j is refused", async (second, cause) => {
  expect(await imported(["id,email,rol\n1,a@example.com,user", second])).toMatchObject({
    accounts: [],
    output: expect.stringMatching(cause),
  });
});

test.each([
  ["suspended", "TRUE", "banned"],
  ["is_disabled", "1", "banned"],
  ["Activo", "No", "banned"],
  ["Activo", "Sí", "active"],
  ["Account status", "Suspendido", "banned"],
  ["disabled,banned_until", "true,2001-01-01", "banned"],
  ["status,banned_until", "active,2001-01-01", "active"],
  ["bank,last_active_at,newsletter_enabled", "x,x,x", "active"],
])("the columns %s with %s make a user %s", async (header, cells, status) => {
  const [account] = (await imported(`email,${header}\na@example.com,${cells}`)).accounts;
  expect(account).toMatchObject({ status, ...(status === "banned" && { banHasta: null }) });
});

test.each([
  ["status,banned_until", "active,2099-01-01", /line 2: status and banned_until disagree/],
  ["banned,banned_until", "no,2099-01-01", /line 2: banned and banned_until disagree/],
  ["state", "Suspended", /"state" may hold bans/],
  ["Activo", "", /line 2: Activo is blank/],
  ["Estado", "Jalisco", /line 2: Estado "Jalisco" is not one of.*--ignore-column "Estado"/],
  ...["suspendedAt", "Fecha de bloqueo", "app_metadata.blocked", "locked", "Usuario activo", "active_flag", "Baja"].map(
    (name) => [name, "x", /may hold bans.*--ignore-column/],
  ),
])("the columns %s with %j are refused until the first is ignored", async (header, cells, cause) => {
  const file = `email,${header}\na@example.com,${cells}`;
  expect(await imported(file)).toMatchObject({ accounts: [], output: expect.stringMatching(cause) });
  expect((await imported(file, { ignoreColumn: [header.split(",")[0].toUpperCase()] })).accounts).toHaveLength(1);
});

test("one clear date settles its own column, wherever it stands, and so does the flag", async () => {
  const header = "email,created_at,banned_until";
  const doubtful = "a@example.com,03/04/2020,03/04/2099";
  const settled = await imported(lines(header, doubtful, "b@example.com,25/12/2020 10:30,12/25/2099"));
  expect(settled.accounts[0]).toMatchObject({ createdAt: new Date("2020-04-03"), banHasta: new Date("2099-03-04") });
  expect((await imported(lines(header, doubtful), { dateOrder: "mdy" })).accounts[0].createdAt).toEqual(
    new Date("2020-03-04"),
  );
  expect((await imported(lines(header, doubtful))).output).toContain("--date-order");
  expect((await imported(lines(header, "a@example.com,25/12/2020,", "b@example.com,12/25/2020,"))).output).toMatch(
    /line 3: .*contradicts/,
  );
});

test("Supabase's anonymous and phone-only rows are counted, and its metadata gives only a name", async () => {
  const metadata = JSON.stringify({
    role: "admin",
    rol: "x",
    status: "away",
    estado: "y",
    name: "a\0",
    full_name: "Ana",
  });
  const file = lines(
    "email,raw_user_meta_data,phone,is_anonymous",
    `a@example.com,"${metadata.replaceAll('"', '""')}",,f`,
    ",{},,t",
    ",{},573,f",
  );
  expect((await imported(file)).output).toMatch(/^line 4: it has no email.*--skip-without-email/);
  expect(await imported(file, { skipWithoutEmail: true })).toMatchObject({
    accounts: [{ nombre: "Ana", rol: "user" }],
    output: expect.stringMatching(/anonymous: 1\nSkipped, no email: 1/),
  });
});

test.each([
  'email,nombre\na@example.com,"Ana\nb@example.com,Bea\nc@example.com,Cris"',
  'nombre;email\n"Ana;a@example.com\r\nBea";b@example.com',
])("two stray quotes in %j are refused", async (file) => {
  expect((await imported(file)).output).toMatch(/line 2: a quote opens here/);
});

const sheetOf = (names, encoding) =>
  iconv.encode(lines("email,name", ...names.split(",").map((name, n) => `${n}@example.com,${name}`)), encoding);

test.each([
  ["windows-1251", "Иван"],
  ["koi8-r", "Ия"],
  ["windows-1253", "Νίκος"],
  ["windows-1255", "שרה"],
  ["windows-1256", "محمد"],
  ["windows-1250", "Jiří Dvořák,Jana Nováková"],
  ["windows-1250", "Łukasz"],
  ["iso-8859-2", "Karel Čapek"],
  ["windows-1254", "Ayşe Yılmaz,Gül Öztürk"],
  ["windows-1250", "Győző Szűcs"],
  ["gbk", "李明"],
  ["shift_jis", "田中"],
  ["cp850", "Peña"],
])("a sheet in %s with %s needs --encoding", async (encoding, names) => {
  expect(await imported(sheetOf(names, encoding))).toMatchObject({
    accounts: [],
    output: expect.stringContaining("--encoding"),
  });
  expect(String((await imported(sheetOf(names, encoding), { encoding })).accounts.map(({ nombre }) => nombre))).toBe(
    names,
  );
});

test.each([
  ..."Íñigo Argüello,Mª José,João Conceição,Benoît Lætitia,Niccolò,Jürgen Weiß,Søren Kjærgård,Jääskeläinen".split(","),
  ..."Þórður Guðmundsson,Sæþór,Zoë O’Neill,Gal·la Güell,Ève,Tõnu,Hélène–Françoise,Åsa Öberg,Martìnez,Þyri,80 m²".split(
    ",",
  ),
])("a Western sheet with %s needs no flag", async (nombre) => {
  expect((await imported(sheetOf(nombre, "win1252"))).accounts).toMatchObject([{ nombre }]);
});

test("a gzip file that is cut short, and an unknown encoding, are named", async () => {
  expect((await imported(gzipSync(PROFILES).subarray(0, -9))).output).toContain("gzip file that is damaged");
  expect((await imported(PROFILES, { encoding: "klingon" })).output).toMatch(/^--encoding: expected/);
});

test("a batch is bounded in bytes", async () => {
  const core = await newCore();
  const insert = vi.spyOn(core.store.users, "insert");
  await imported(
    lines("email,name", ...Array.from({ length: 8 }, (_, n) => `${n}@example.com,${"x".repeat(300_000)}`)),
    { core },
  );
  expect(Math.max(...insert.mock.calls.map(([batch]) => batch.length))).toBeLessThan(3);
});

test.each([0.1, 30, 900])("on a link where a user takes %s ms, batches come to meet the deadline", async (msEach) => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const sizer = new BatchSizer(1000);
  for (let done = 0; done < 2000; ) {
    done += await sizer.step(async (size) => {
      now += Math.min(4000, 100 + size * msEach);
      if (100 + size * msEach > 4000) throw new Error("no answer");
      return size;
    });
  }
  expect(now).toBeLessThan(2000 * msEach * 1.2 + 5000);
});

describe.skipIf(!hasMongo)("rows that another app's collection refuses", () => {
  test.each([
    [{ username: 1 }, {}, /stopped after 1 users.*index username_1/],
    [{ email: 1 }, { collation: { locale: "es", strength: 1 } }, /line 3: a unique index takes ana@exámple.com/],
  ])("under the unique index %j %j are named, and the import fails", async (key, options, cause) => {
    const place = await storePlace("MongoDB");
    await place.connection.collection("users").createIndex(key, { unique: true, ...options });
    const { error, output } = await imported("email\nana@example.com\nana@exámple.com", {
      core: await newCore(await place.open()),
    });
    expect([error, output]).toEqual([expect.any(Error), expect.stringMatching(cause)]);
  });
});

test("control characters that the API refuses become spaces, and are counted", async () => {
  const { accounts, output } = await imported(
    lines(
      { email: "a@example.com", name: "Ana\r\nMaría\x1b", surname: "de\x9bla\tO", phone: "1\x7f2" },
      { email: "b@example.com", name: "\x07", banned: true, banReason: "one\n\ttwo\x1bthree" },
      { email: "c@example.com", name: "می\u200cنا" },
    ),
  );
  expect(accounts).toMatchObject([
    { nombre: "Ana María", apellido: "de la O", telefono: "1 2" },
    { nombre: "b", banReason: "one\n\ttwo three" },
    { nombre: "می\u200cنا" },
  ]);
  expect(output).toContain("which became spaces: 2\n");
});

test.each([
  ["one cell", 'email,name\na@example.com,"', "x"],
  ["one cell of many lines", 'email,name\na@example.com,"', "é\n"],
  ["one JSON value", '{"email":"', "x"],
  ["blank lines", "", "\n"],
  ["blank lines under a header", "email,name\n", "\r\n"],
])("a gzip file with a gigabyte of %s is refused before its end is read", async (_name, start, filler) => {
  const megabytes = Array(1024).fill(gzipSync(Buffer.alloc(1024 ** 2, filler)));
  // A reader that reached this damaged end would report the damage instead.
  const file = Buffer.concat([gzipSync(start), ...megabytes]).subarray(0, -9);
  expect((await imported(file)).output).toContain("unpacks to over 100 times its size");
});

test("blank lines count toward line numbers, and endless ones are refused", async () => {
  expect((await imported("email,name\n\n \r\nx,Ana\n\n,\ny,Eva")).output).toMatch(/^line 4: .*\nline 7: /);
  expect((await imported('email,name\n\n\na@example.com,"Ana')).output).toContain("line 4: a quote is left open");
  for (const start of ["email,name\na@example.com,Ana", '{"email":"a@example.com"}']) {
    expect((await imported(start + "\n".repeat(1024 ** 2))).accounts).toHaveLength(1);
    expect((await imported(start + "\n".repeat(3e6))).output).toContain("over 2000000 blank lines");
  }
  expect((await imported(`email,name\n${",,\n".repeat(3e6)}`)).output).toContain("over 2000000 blank lines");
});

test("each bad row waits until standard error has room for it", async () => {
  const file = join(scratchFolder(), "users.csv");
  writeFileSync(file, `email,name\na@example.com,Ana\n${"x,Ana\n,Ana\na@example.com,Ana\n".repeat(100)}`);
  let [unread, mostUnread] = [0, 0];
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => {
    mostUnread = Math.max(mostUnread, ++unread);
    setImmediate(() => {
      unread--;
      process.stderr.emit("drain");
    });
    return false;
  });
  onTestFinished(() => write.mockRestore());
  await expect(importUsers(await newCore(), [file], {})).rejects.toThrow("300 of 301 rows");
  expect([write.mock.calls.length, mostUnread]).toEqual([300, 1]);
});
