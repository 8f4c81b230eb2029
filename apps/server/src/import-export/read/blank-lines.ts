import { MAX_BLANK_LINES } from "../limits.ts";
import { countLineBreaks } from "./row.ts";

const MAX_HELD_LENGTH = 16 * 1024 ** 2;

/**
 * Blank lines are no rows, so the limit on rows would never end them. Blank chunks are held back until text follows,
 * because parsing millions of empty rows takes far longer than counting them.
 */
export async function* refuseEndlessBlanks(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  const held: string[] = [];
  let heldLength = 0;
  let blankLines = 0;
  for await (const chunk of chunks) {
    const isBlank = !/[^\s,;|"]/.test(chunk);
    blankLines = isBlank ? blankLines + countLineBreaks(chunk) : 0;
    if (blankLines > MAX_BLANK_LINES) throw new Error(`it has over ${MAX_BLANK_LINES} blank lines in a row`);
    held.push(chunk);
    heldLength += chunk.length;
    if (isBlank && heldLength < MAX_HELD_LENGTH) continue;
    yield* held.splice(0);
    heldLength = 0;
  }
  yield* held;
}
