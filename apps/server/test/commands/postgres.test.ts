import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { appCode } from "../../../../test-support/factors.ts";
import { PASSWORD } from "../../../../test-support/library.ts";
import { postgresTool } from "../../../../test-support/postgres.mjs";
import { hasPostgres } from "../../../../test-support/stores.ts";

describe.skipIf(!hasPostgres)("the command on PostgreSQL", () => {
  test("takes over a running SQLite installation, with nobody signed out and nobody let back in", async () => {
    const from = await installation({ JWT_SECRET: undefined });
    const old = await from.serve();
    const [ana, left, banned, careful] = [
      await old.newUser(),
      await old.newUser(),
      await old.newUser(),
      await old.newUser(),
    ];
    await old.post("/auth/logout", undefined, left);
    await old.asRoot("PATCH", `/admin/users/${banned.id}/ban`);
    const { secret } = (await old.post("/user/totp", {}, careful)).body;
    const { recoveryCodes } = (await old.post("/user/totp/confirm", { codigo: appCode(secret) }, careful)).body;
    await old.stop();

    const [JWT_SECRET, ENCRYPTION_KEY] = ["jwt-secret", "encryption-key"].map((name) =>
      readFileSync(join(from.settings.DATA_DIR, name), "utf8").trim(),
    );
    const to = await installation({ kind: "PostgreSQL", JWT_SECRET, ENCRYPTION_KEY });
    const users = (await from.cli(["users", "export"])).stdout;
    writeFileSync(join(to.folder, "users.jsonl"), users);
    expect((await to.cli(["users", "import", "users.jsonl"])).stdout).toContain("Imported: 5");
    expect((await to.cli(["users", "export"])).stdout).toBe(users);

    const server = await to.serve();
    const replies = await Promise.all([ana, left, banned].map(({ token }) => server.profile(token)));
    expect(replies.map(({ status }) => status)).toEqual([200, 401, 403]);
    const { ticket } = (await server.login(careful.email, PASSWORD)).body;
    expect((await server.post("/auth/second-factor", { ticket, codigo: recoveryCodes[0] })).status).toBe(200);
  });

  test("points to pg_dump for a backup, and the documented restore brings everything back", async () => {
    const place = await installation({ kind: "PostgreSQL" });
    const { schema } = place;
    await place.query(`CREATE ROLE ${schema} LOGIN PASSWORD 'secret'; CREATE SCHEMA AUTHORIZATION ${schema}`);
    const uri = place.uri.replace("postgres@", `${schema}:secret@`);
    const server = await place.serve({ POSTGRESQL_URI: uri });
    const ana = await server.newUser();
    expect(await place.cli(["backup", "copy"])).toMatchObject({ code: 1, stderr: expect.stringContaining("pg_dump") });
    const run = (tool, ...args) => execFileSync(postgresTool(tool), args, { cwd: place.folder, stdio: "pipe" });
    run("pg_dump", `--schema=${place.schema}`, "--format=custom", "--file=monday.dump", uri);
    await server.asRoot("DELETE", `/admin/users/${ana.id}`);
    const flags = [`--schema=${schema}`, "--clean", "--if-exists", "--no-owner", "--single-transaction"];
    const restore = () => run("pg_restore", ...flags, `--dbname=${uri}`, "monday.dump");

    await place.query(`CREATE TABLE ${schema}_posts (author text REFERENCES ${schema}.users)`);
    expect(restore).toThrow("other objects depend on it");
    expect((await server.profile(ana.token)).status).toBe(401);
    await place.query(`DROP TABLE ${schema}_posts`);
    restore();
    expect((await server.profile(ana.token)).status).toBe(200);
  });

  test("says when a foreign key keeps a user from being deleted", async () => {
    const place = await installation({ kind: "PostgreSQL" });
    const ana = await (await place.serve()).newUser();
    await place.query(`CREATE TABLE ${place.schema}.posts (author text REFERENCES ${place.schema}.users)`);
    await place.query(`INSERT INTO ${place.schema}.posts VALUES ($1)`, [ana.id]);
    expect(await place.cli(["users", "delete", ana.email])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("A foreign key of your app"),
    });
  });
});
