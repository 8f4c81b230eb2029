import { appendFileSync, readdirSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, installation } from "../../../../test-support/command.ts";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { openSource } from "../../src/import-export/read/source.ts";
import { Spool } from "../../src/import-export/spool.ts";
import { fixture } from "./helpers.ts";

test("a spool that outgrows its memory returns every item in order, with its dates and unknown keys", async () => {
  const spool = new Spool();
  onTestFinished(() => spool.close());
  const items = Array.from({ length: 120 }, (_, index) => ({
    account: { createdAt: new Date(index), nombre: "ñ".repeat(100_000), unknown: [{ at: new Date(0) }] },
    beside: { index },
  }));
  for (const batch of [items.slice(0, 50), [], items.slice(50)]) spool.add(batch);
  spool.finish();
  const read = [];
  for await (const item of spool.items()) read.push(item);
  expect(read).toEqual(items);
});

test("a spool takes nothing more after a failed write, since it may have lost its earlier batches", () => {
  const spool = new Spool();
  onTestFinished(() => spool.close());
  const database = new Sqlite(":memory:");
  const run = vi.spyOn(Object.getPrototypeOf(database.prepare("SELECT 1")), "run").mockImplementationOnce(() => {
    throw new Error("database or disk is full");
  });
  onTestFinished(() => run.mockRestore());
  database.close();
  for (const write of [() => spool.add([1]), () => spool.add([1]), () => spool.finish()])
    expect(write).toThrow("Cannot write a temporary file: database or disk is full");
});

/** An installation with a file of users who take about this many megabytes in the spool. */
async function withLargeFile(megabytes) {
  const place = await installation({ TMPDIR: scratchFolder() });
  const line = JSON.parse(fixture("format-2.jsonl").split("\n")[2]);
  const lines = Array.from({ length: megabytes * 10 }, (_, n) =>
    JSON.stringify({
      ...line,
      id: String(n).padStart(24, "0"),
      email: `${n}@example.com`,
      banReason: "a".repeat(100_000),
    }),
  );
  writeFileSync(join(place.folder, "users.jsonl"), lines.join("\n"));
  return place;
}

// The shell counts in blocks of 512 bytes.
const withFilesUpTo = (megabytes) => ({ through: ["sh", "-c", `ulimit -f ${megabytes * 2048}; exec "$@"`, "sh"] });

test.each([
  ["during the check", 12, 1, ["users.jsonl"]],
  ["for the last batches", 12, 8, ["users.jsonl"]],
  ["while files are joined", 24, 1, ["users.jsonl", "users.jsonl"]],
])("an import that runs out of temporary space %s says so, and writes nothing", async (_when, size, room, files) => {
  const place = await withLargeFile(size);
  expect(await place.cli(["users", "import", ...files], withFilesUpTo(room))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Nothing was imported\. Cannot write a temporary file: .*Set TMPDIR/),
  });
  expect(await (await place.open()).users.accountsAfter(null, 1)).toEqual([]);
  expect(readdirSync(place.env.TMPDIR)).toEqual([]);
});

test("a dry run of one file needs no temporary space", async () => {
  const place = await withLargeFile(12);
  const { stdout } = await place.cli(["users", "import", "users.jsonl", "--dry-run"], withFilesUpTo(1));
  expect(stdout).toContain("Would import: 120");
});

test("only its owner can read the temporary file, and a kill leaves nothing of it", async () => {
  const place = await withLargeFile(12);
  // The command waits for ever once its spool is full.
  const driver = JSON.stringify(createRequire(CLI).resolve("better-sqlite3"));
  writeFileSync(
    join(place.folder, "wait.cjs"),
    `const p = require(${driver}).prototype, { exec } = p; process.umask(0);
     p.exec = function (sql) {
       if (this.name !== "" || sql !== "COMMIT") return exec.call(this, sql);
       require("fs").writeSync(1, "waiting");
       Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
     }`,
  );
  const run = place.start(["users", "import", "users.jsonl"], { NODE_OPTIONS: "--require ./wait.cjs" });
  await expect.poll(() => run.stdout, { timeout: 30_000 }).toBe("waiting");
  // Only Linux shows a file that has no name.
  if (process.platform === "linux") {
    const open = readdirSync(`/proc/${run.child.pid}/fd`).map((fd) => `/proc/${run.child.pid}/fd/${fd}`);
    const temporary = open
      .filter((path) => readlinkSync(path).startsWith(place.env.TMPDIR))
      .map((path) => statSync(path));
    expect(new Set(temporary.map(({ mode, nlink }) => `${(mode & 0o777).toString(8)}, ${nlink} names`))).toEqual(
      new Set(["600, 0 names"]),
    );
  }
  run.child.kill("SIGKILL");
  await run.exit;
  expect(readdirSync(place.env.TMPDIR)).toEqual([]);
});

test("a file that changes while its rows are read is refused", async () => {
  const file = join(scratchFolder(), "users.jsonl");
  writeFileSync(file, '{"email":"a@example.com"}\n');
  const source = await openSource(file, { mayLackEmail: false });
  async function readAndChange() {
    for await (const { line } of source.rows()) if (line === 1) appendFileSync(file, "\n");
  }
  await expect(readAndChange()).rejects.toThrow("it changed while it was being read");
});
