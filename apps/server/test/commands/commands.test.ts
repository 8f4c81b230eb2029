import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installation, ROOT } from "../../../../test-support/command.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const EVA = "eva@example.com";

describeEachStore("the users commands", (kind) => {
  test("act on a running server at once, and are audited", async () => {
    const place = await installation({ kind });
    const server = await place.serve();
    async function users(args, input) {
      const { code, stdout, stderr } = await place.cli(["users", ...args], { input });
      expect([code, stderr]).toEqual([0, ""]);
      return stdout;
    }
    await users(["create", "--email", EVA, "--nombre", "Eva"], `${PASSWORD}\r\nsecond line\n`);
    const { token, id } = await server.signIn(EVA);
    await users(["ban", "EVA@example.com", "--dias", "3", "--motivo", "spam"]);
    expect((await server.profile(token)).body.banReason).toBe("spam");
    expect(await users(["list"])).toMatch(new RegExp(`${id} +user +banned +${EVA} +Eva`));
    await users(["unban", EVA]);
    await users(["set-role", EVA, "superadmin"]);
    expect((await server.profile(token)).body.data.rol).toBe("superadmin");
    await users(["set-password", EVA], NEW_PASSWORD);
    expect([(await server.profile(token)).status, (await server.login(EVA, NEW_PASSWORD)).status]).toEqual([401, 200]);
    await users(["delete", EVA]);

    const { logs } = (await server.asRoot("GET", `/admin/audit?userId=${id}`)).body;
    expect(logs.filter(({ user }) => user === "cli").map(({ type }) => type)).toEqual([
      "delete",
      "password",
      "role_change",
      "unban",
      "ban",
      "register",
    ]);
  });
});

test("a command that fails says why, with no stack", async () => {
  const place = await installation();
  expect((await place.cli(["users", "list", "--json"])).stdout).toBe("[]\n");
  await place.serve();
  const create = ["users", "create", "--nombre", "Eva", "--email"];
  for (const [args, input, cause] of [
    [[...create, ROOT.email], PASSWORD, "already exists"],
    [[...create, EVA], "short", "password: Choose a password of"],
    [[...create, EVA], "", "No password was given"],
    [["users", "ban", EVA], "", `No account has the email ${EVA}`],
    [["users", "ban", ROOT.email, "--dias", "x"], "", "dias: "],
    [["users", "set-role", ROOT.email, "owner"], "", "user, admin, superadmin"],
    [["users", "set-role", ROOT.email, "admin"], "", "last superadmin"],
    [["users", "delete", ROOT.email], "", "last superadmin"],
  ]) {
    const { code, stderr } = await place.cli(args, { input });
    expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(cause)]]);
  }
});

test("a backup taken during writes is private, opens whole, and overwrites nothing", async () => {
  const place = await installation();
  expect((await place.cli(["backup", "none"])).stderr).toContain("There is no store");
  const server = await place.serve();
  const ana = await server.newUser();
  const backup = place.start(["backup", "copy/auth.sqlite"]);
  while (backup.child.exitCode === null) await server.asRoot("PATCH", `/admin/users/${ana.id}/unban`);
  expect(await backup.exit, backup.stderr).toBe(0);

  const DATA_DIR = join(place.folder, "copy");
  expect([readdirSync(DATA_DIR), statSync(join(DATA_DIR, "auth.sqlite")).mode & 0o077]).toEqual([["auth.sqlite"], 0]);
  expect((await place.cli(["backup", "copy/auth.sqlite"])).stderr).toContain("already exists");
  expect((await (await place.serve({ DATA_DIR })).profile(ana.token)).status).toBe(200);
});
