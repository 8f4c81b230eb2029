import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT_FOLDER } from "../test-support/command.ts";

const folder = mkdtempSync(join(tmpdir(), "eco-auth-packages-"));
const run = (command, ...args) => promisify(execFile)(command, args, { cwd: ROOT_FOLDER });
const manifest = (path) => JSON.parse(readFileSync(join(ROOT_FOLDER, path, "package.json"), "utf8"));
const tarball = (name) =>
  join(
    folder,
    readdirSync(folder).find((file) => file.includes(name)),
  );

beforeAll(() => run(process.execPath, "scripts/pack.mjs", folder));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(["auth", "client", "console", "server"])(
  "the %s tarball has a README and a licence, and is clean under publint",
  async (name) => {
    expect((await run("tar", "-tzf", tarball(name))).stdout.split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
    expect((await run("node_modules/.bin/publint", "--strict", tarball(`it-${name}`))).stdout).toContain("All good");
  },
);

test.each(["auth", "client", "console"])("the types of the %s tarball resolve", async (name) => {
  const { stdout } = await run(
    "node_modules/.bin/attw",
    "--profile",
    "esm-only",
    "--no-definitely-typed",
    tarball(`it-${name}`),
  );
  expect(stdout).toContain(`@eco-it/${name}`);
});

test("the command, and the root for a git install, list every dependency of the code that they bundle", () => {
  const { dependencies, peerDependencies, devDependencies } = manifest("packages/auth");
  // A peer's range reaches back to old hosts. The command takes the version that we develop on.
  const peers = Object.keys(peerDependencies).map((name) => [name, expect.stringContaining(devDependencies[name])]);
  const atRunTime = [...Object.entries(dependencies), ...peers].filter(([name]) => !/^@(types|trpc)\//.test(name));
  expect(manifest("apps/server").dependencies).toMatchObject(Object.fromEntries(atRunTime));
  expect(manifest(".").dependencies).toEqual(manifest("apps/server").dependencies);
});
