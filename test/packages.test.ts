import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT_FOLDER } from "../test-support/command.ts";

const manifest = (path) => JSON.parse(readFileSync(join(ROOT_FOLDER, path, "package.json"), "utf8"));

test("the command, and the root for a git install, list every dependency of the code that they bundle", () => {
  const { dependencies, peerDependencies, devDependencies } = manifest("packages/auth");
  // A peer's range reaches back to old hosts. The command takes the version that we develop on.
  const peers = Object.keys(peerDependencies).map((name) => [name, expect.stringContaining(devDependencies[name])]);
  const atRunTime = [...Object.entries(dependencies), ...peers].filter(([name]) => !/^@(types|trpc)\//.test(name));
  expect(manifest("apps/server").dependencies).toMatchObject(Object.fromEntries(atRunTime));
  expect(manifest(".").dependencies).toEqual(manifest("apps/server").dependencies);
});
