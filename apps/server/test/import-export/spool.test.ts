import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { openSource } from "../../src/import-export/read/source.ts";
import { Spool } from "../../src/import-export/spool.ts";

test("a spool that outgrows its memory returns every item in order, with its dates and unknown keys", async () => {
  const spool = new Spool();
  onTestFinished(() => spool.close());
  const items = Array.from({ length: 120 }, (_, index) => ({
    account: { createdAt: new Date(index), nombre: "ñ".repeat(100_000), unknown: [{ at: new Date(0) }] },
    beside: { index },
  }));
  for (const batch of [items.slice(0, 50), [], items.slice(50)]) spool.add(batch);
  const read = [];
  for await (const item of spool.items()) read.push(item);
  expect(read).toEqual(items);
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
