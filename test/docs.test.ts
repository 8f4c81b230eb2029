import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROUTES } from "../packages/auth/src/edges/http/routes.ts";
import { ROOT_FOLDER } from "../test-support/command.ts";

const read = (file) => readFileSync(join(ROOT_FOLDER, file), "utf8");
const tracked = (pattern) =>
  execFileSync("git", ["ls-files", pattern], { cwd: ROOT_FOLDER, encoding: "utf8" }).trim().split("\n");

test("every link in the docs leads to a file, and to a heading in it", () => {
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  for (const page of tracked("*.md")) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(join(ROOT_FOLDER, target)), `${page}: ${link}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});

test("the API page lists every route", () => {
  for (const { path } of ROUTES) expect(read("docs/api.md")).toContain(`${path}\``);
});

test("every test that the security page cites exists", () => {
  const citations = [...read("docs/security.md").matchAll(/`([\w/-]+)`: ([^;|]+?)(?=;| \|)/g)];
  expect(citations.length).toBeGreaterThan(40);
  for (const [, file, title] of citations)
    expect(read(tracked(`*/${file}.test.ts`)[0]).includes(`"${title}`), title).toBe(true);
});
