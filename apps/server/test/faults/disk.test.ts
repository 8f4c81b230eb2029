import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { PASSWORD } from "../../../../test-support/library.ts";
import { importPeople, writePeople } from "./people.ts";

/** A limit on the size of files fails a write as a full disk does, and needs no privileges. */
const ON_SMALL_DISK = { through: ["sh", "-c", 'ulimit -S -f 1024 && exec "$@"', "sh"] };
/** Root writes anywhere, unless it gives up that capability. */
const BOUND_BY_PERMISSIONS = { through: process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [] };

test("on a full disk writes are a 503 that the log explains, reads go on, and nothing acknowledged is lost", async () => {
  const place = await installation();
  const [reader, ...waiting] = await importPeople(place, 200);
  const server = await place.serve(ON_SMALL_DISK);
  const banned = [];
  let refusal;
  for (const { id, token } of waiting) {
    refusal = await server.asRoot("PATCH", `/admin/users/${id}/ban`);
    if (refusal.status !== 200) break;
    banned.push(token);
  }
  expect([refusal.code, banned.length > 0]).toEqual(["UNAVAILABLE", true]);
  expect((await server.profile(reader.token)).status).toBe(200);
  await expect
    .poll(() => server.run.stdout)
    .toMatch(/(disk I\/O error|disk is full).*auth\.sqlite may be full.* MB free/);

  await server.stop("SIGKILL");
  const restarted = await place.serve();
  for (const token of banned) expect((await restarted.profile(token)).code).toBe("USER_BANNED");
});

test("an import that fills the disk says how far it got, and a second run finishes it", async () => {
  const place = await installation();
  writePeople(place, 5000);
  const { code, stderr } = await place.cli(["users", "import", "people.csv"], ON_SMALL_DISK);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^eco-auth: The import stopped after \d+ users: .*disk.*Run it again/),
  ]);
  await place.cli(["users", "import", "people.csv"]);
  expect(JSON.parse((await place.cli(["users", "list", "--json"])).stdout)).toHaveLength(5000);
});

function makeReadOnly(folder) {
  execFileSync("chmod", ["-R", "a-w", folder]);
  onTestFinished(() => chmodSync(folder, 0o700));
}

test.each([
  ["with no secret yet", { JWT_SECRET: undefined }, false, /jwt-secret.*DATA_DIR.*permission denied/],
  ["with no store yet", {}, false, /Cannot open the SQLite store.*permission denied/],
  ["with a store", {}, true, /Cannot open the SQLite store.*(permission denied|readonly)/],
])("a read-only data folder %s stops the start with one line", async (_name, settings, hasStore, cause) => {
  const place = await installation(settings);
  if (hasStore) await importPeople(place, 1);
  makeReadOnly(place.env.DATA_DIR);
  const { code, stderr } = await place.cli(["serve"], BOUND_BY_PERMISSIONS);
  expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringMatching(cause)]]);
});

test("an outbox that cannot be written fails the sign-up alone", async () => {
  const place = await installation();
  const server = await place.serve(BOUND_BY_PERMISSIONS);
  makeReadOnly(place.env.DATA_DIR);
  const signUp = await server.post("/auth/enviar-codigo-registro", {
    nombre: "Ana",
    email: "ana@example.com",
    password: PASSWORD,
  });
  expect(signUp.code).toBe("UNAVAILABLE");
  expect((await server.profile((await server.newUser()).token)).status).toBe(200);
});

test("a store that cannot be written stops the start, and can still be exported, while a server runs or not", async () => {
  const place = await installation();
  await importPeople(place, 2);
  const readOnly = (args) => place.cli(args, { ...BOUND_BY_PERMISSIONS, JWT_SECRET: undefined });
  chmodSync(place.file, 0o400);
  expect((await place.cli(["serve"], BOUND_BY_PERMISSIONS)).stderr).toMatch(
    /permission denied.*auth\.sqlite.*DATA_DIR/,
  );
  expect((await readOnly(["users", "export"])).stdout.trim().split("\n")).toHaveLength(2);
  expect(readdirSync(place.env.DATA_DIR)).toEqual(["auth.sqlite"]);

  chmodSync(place.file, 0o600);
  await place.serve();
  makeReadOnly(place.env.DATA_DIR);
  expect((await readOnly(["users", "export"])).stdout.trim().split("\n")).toHaveLength(3);
});
