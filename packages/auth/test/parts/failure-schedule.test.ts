import { expect, onTestFinished, test, vi } from "vitest";
import { createFailureSchedule } from "../../src/parts/passwords/failure-schedule.ts";

test("failures are answered by when they came alone, right tries delay none, and no wait grows without end", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const takeTurn = createFailureSchedule(2);
  const waitFor = (turns) => takeTurn(turns).endsAt - performance.now();
  for (let n = 0; n < 100; n++) takeTurn(1).giveBack();
  expect([1, 1, 2, 1].map(waitFor)).toEqual([150, 225, 450, 450]);
  for (let n = 0; n < 1000; n++) takeTurn(1);
  expect(waitFor(1)).toBe(10_150);
  vi.advanceTimersByTime(11_000);
  expect(waitFor(1)).toBe(150);
});
