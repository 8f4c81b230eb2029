import { expect, test } from "vitest";
import { RepeatFinder } from "../../src/import-export/repeat-finder.ts";

test("every repeat is traced to its first place, however often the table has grown", () => {
  const places = new RepeatFinder();
  const lines = Array.from({ length: 10_000 }, (_, index) => index + 1);
  const claimAll = (placeOf) =>
    lines.flatMap((line) => ["email", "id"].map((field) => places.claim(`${field} ${line}`, placeOf(line))));
  expect(claimAll((line) => line).filter(Boolean)).toEqual([]);
  expect(claimAll(() => "another file")).toEqual(lines.flatMap((line) => [line, line]));
});
