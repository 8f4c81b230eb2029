import { expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { freePort } from "../../../../test-support/scratch.ts";

test("API keys are listed and revoked by the command, and reach no log, metric or audit entry", async () => {
  const place = await installation();
  const METRICS_PORT = String(await freePort());
  const settings = { FEATURES: "api-keys", API_KEY_SCOPES: "notes:read, notes:write", LOG_LEVEL: "trace" };
  const server = await place.serve({ ...settings, METRICS_PORT });
  const ana = await server.newUser();
  const { key, secret } = (await server.post("/user/keys", { name: "CI", scopes: ["notes:write"] }, ana)).body;
  const use = async () => (await server.get("/check/scoped?scope=notes:write", { token: secret })).code;
  expect([await use(), (await server.profile(secret)).code]).toEqual([null, "SCOPE_REQUIRED"]);

  // The command runs without the feature.
  const [table, json, mistaken] = await Promise.all([
    place.cli(["users", "list-keys", ana.email]),
    place.cli(["users", "list-keys", ana.email, "--json"]),
    place.cli(["users", "revoke-key", ana.email, secret]),
  ]);
  expect(table.stdout).toMatch(new RegExp(`^${key.id}  ${key.expiresAt.slice(0, 10)} .* CI \\(notes:write\\)$`, "m"));
  expect(JSON.parse(json.stdout)).toMatchObject([{ id: key.id }]);
  expect(mistaken).toMatchObject({ code: 1, stderr: expect.stringContaining("list-keys") });
  expect((await place.cli(["users", "revoke-key", ana.email, key.id])).code).toBe(0);
  expect(await use()).toBe("TOKEN_INVALID");

  // Someone may also send the key where its id belongs.
  expect((await server.call("DELETE", `/user/keys/${secret}`, ana)).code).toBe("NOT_FOUND");
  const metrics = await (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();
  const audit = (await server.asRoot("GET", "/admin/audit?type=key")).text;
  expect(audit).toContain("key.revoked");
  await server.stop();
  const { stdout, stderr } = server.run;
  expect([stdout, stderr, metrics, audit, mistaken.stderr].join()).not.toContain(secret.slice(-20));
});
