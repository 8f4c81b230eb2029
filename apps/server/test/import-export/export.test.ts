import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROLES } from "../../../../packages/auth/src/parts/users/roles.ts";
import { AUTH_PROVIDERS, newAccount, STATUSES } from "../../../../packages/auth/src/parts/users/user.ts";
import { installation } from "../../../../test-support/command.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { exported, imported, newCore } from "./helpers.ts";

const text = fc.option(fc.string({ unit: "binary", minLength: 1 }));
const time = fc.date({ min: new Date(0), max: new Date("9999-12-31"), noInvalidDate: true });
const anyFields = fc.record({
  ...{ nombre: text, apellido: text, telefono: text, banReason: text, passwordHash: text, importedId: text },
  edad: fc.option(fc.nat(200)),
  rol: fc.constantFrom(...ROLES),
  status: fc.constantFrom(...STATUSES),
  authProvider: fc.constantFrom(...AUTH_PROVIDERS),
  perfilCompleto: fc.boolean(),
  banHasta: fc.option(time),
  passwordExpiresAt: fc.option(time),
  createdAt: time,
  tokenVersion: fc.nat(),
  revokedTokens: fc.array(fc.record({ id: fc.string(), exp: fc.nat() }, { noNullPrototype: true })),
});

describeEachStore("export then import", (kind) => {
  test("changes nothing, there and back", async () => {
    const there = await newCore(await (await storePlace(kind)).open());
    const property = fc.asyncProperty(fc.array(anyFields, { minLength: 1, maxLength: 10 }), async (people) => {
      const here = await newCore();
      const accounts = people.map((fields, n) =>
        newAccount({ ...fields, email: `${n}@example.com`, googleId: n % 2 ? `${n}` : null }),
      );
      await here.store.users.insert(accounts);
      const file = await exported(here, "jsonl");
      expect((await imported(file, { core: there })).accounts).toEqual(accounts);
      expect(await exported(there, "jsonl")).toBe(file);
      for (const { id } of accounts) await there.store.users.delete(id, {});
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("through the command signs nobody out or back in", async () => {
    const [from, to] = [await installation(), await installation({ kind })];
    const old = await from.serve();
    const kept = await old.newUser();
    const ended = await old.signIn(kept.email);
    await old.post("/auth/logout", undefined, ended);
    const toFile = ["sh", "-c", `"$@" > ${to.folder}/users.jsonl`, "sh"];
    await from.cli(["users", "export"], { through: toFile });
    expect((await to.cli(["users", "import", "users.jsonl"])).stdout).toContain("Imported: 2");
    const moved = await to.serve();
    expect([(await moved.profile(kept.token)).status, (await moved.profile(ended.token)).status]).toEqual([200, 401]);
  });
});

test("more users than one batch all come out, once", async () => {
  const core = await newCore();
  await core.store.users.insert(
    await times(2500, (n) => newAccount({ email: `${n}@example.com`, createdAt: new Date() })),
  );
  expect((await imported(await exported(core, "jsonl"))).accounts).toHaveLength(2500);
});

test("the CSV has no hash and no formula, however a spreadsheet splits it, and reads back", async () => {
  const core = await newCore();
  const names = ["=1+1", "+57", "-2", "@SUM(A1)", " =1", "a;=1+1", "a\n=1", "\t=1", 'a;"=1'];
  await core.store.users.insert(
    names.map((nombre, n) =>
      newAccount({ nombre, email: `${n}@example.com`, passwordHash: "$hash", createdAt: new Date(0) }),
    ),
  );
  const csv = await exported(core, "csv");
  expect(csv).not.toContain("$hash");
  expect(csv.split(/[,;\t\n]/).filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  expect(parse(csv, { columns: true })[0]).toMatchObject({
    email: "0@example.com",
    nombre: "'=1+1",
    perfilCompleto: "false",
  });
  expect((await imported(csv)).accounts.slice(0, 4).map(({ nombre }) => nombre)).toEqual(names.slice(0, 4));
});

test("the CSV gives back any name and any reason unchanged", async () => {
  const piece = fc.constantFrom("a", "1", ";", "=", "-", "'", '"', " ", ",", "\n", "\t", "null", "@");
  const typed = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join("").trim() || "a");
  const texts = fc.sample(typed, { seed: 1, numRuns: 600 });
  const core = await newCore();
  const accounts = texts.map((nombre, n) =>
    newAccount({
      nombre,
      banReason: nombre,
      status: "banned",
      email: `${1000 + n}@example.com`,
      createdAt: new Date(0),
    }),
  );
  await core.store.users.insert(accounts);
  const back = await imported(await exported(core, "csv"));
  expect(
    back.accounts.map(({ nombre, banReason }) => [nombre, banReason]),
    back.output,
  ).toEqual(texts.map((text) => [text, text]));
});

test("nothing that the command prints holds a character that a terminal would obey", async () => {
  const obeyed = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028]/u;
  const nombre = "a\u202eb\u2067c\u200fd\u061ce\u2028f\x9bg\x7fh\x1bi";
  const place = await installation();
  const core = await newCore(await place.open());
  await core.store.users.insert([newAccount({ nombre, email: "a@example.com", createdAt: new Date(0) })]);
  const run = async (...args) => {
    const { stdout, stderr } = await place.cli(["users", ...args], { input: "una clave larga de Eva\n" });
    expect(stdout + stderr).not.toMatch(obeyed);
    return stdout;
  };
  expect(JSON.parse(await run("list", "--json"))).toMatchObject([{ nombre }]);
  expect(JSON.parse(await run("export"))).toMatchObject({ nombre });
  expect(await run("create", "--email", "\u202eeva@example.com", "--nombre", "E\u202eva")).toContain("Created eva@");
  expect(await run("list")).toContain("E\ufffdva");
  await run("unban", "no\u202ebody@example.com");
  expect((await imported(`email,rol\nb@example.com,${nombre}`)).output).not.toMatch(obeyed);
  expect(await exported(core, "csv", { isTTY: true })).not.toMatch(obeyed);
  expect(await exported(core, "csv")).toContain(nombre);
});
