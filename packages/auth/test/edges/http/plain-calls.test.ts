import { expect, test } from "vitest";
import { isFetchShell, library, stopClock } from "../../../../../test-support/library.ts";
import { compareWithAdapter, OPTIONS } from "../../../../../test-support/trpc-differential.mjs";

test("the lean path and tRPC's own adapter give the same status, headers and body", async () => {
  stopClock();
  const { auth, serve } = await library(OPTIONS);
  const answered = await compareWithAdapter(auth, `${(await serve()).origin}/api`);
  // Only Node's replies show by their headers which path wrote them.
  if (isFetchShell) return;
  expect(answered).toEqual(expect.arrayContaining([200, 207, 400, 401, 403]));
  expect(answered.length).toBeGreaterThan(150);
});
