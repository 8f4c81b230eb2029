import { faultAt } from "../faults.ts";
import { MAX_NESTING, MAX_ROW_LENGTH, ROW_TOO_LONG } from "../limits.ts";
import type { Row } from "./row.ts";

const BETWEEN_OBJECTS = /[\s,[\]]/;
const WHOLE_LINE = /\{[^\r\n]*\}(?=,?[\r\n])/y;

function toRow(line: number, json: string): Row {
  try {
    return { line, values: JSON.parse(json) };
  } catch {
    // The parser's message quotes the text, which may hold a hash.
    return { line, fault: "it is not valid JSON" };
  }
}

/** A short cut for JSON Lines. Whatever it does not take is read a character at a time, to the same end. */
function objectOnLine(chunk: string, start: number): { values: Record<string, unknown>; length: number } | undefined {
  WHOLE_LINE.lastIndex = start;
  const [json] = WHOLE_LINE.exec(chunk) ?? [];
  if (!json || json.length > MAX_ROW_LENGTH || json.split(/[[{]/).length > MAX_NESTING) return undefined;
  const row = toRow(0, json);
  return "values" in row ? { values: row.values, length: json.length } : undefined;
}

/**
 * Finds each top-level object by its braces and leaves the rest to `JSON.parse`. So JSON Lines, an array
 * and pretty-printed objects all stream alike, with their line numbers.
 * It is written by hand because stream-json and @streamparser/json take two to four times as long, and cannot name
 * the line of a bad row and then go on to the next.
 */
class ObjectSplitter {
  #line = 1;
  #startLine = 1;
  #depth = 0;
  #openArrays = 0;
  #isInString = false;
  #isEscaped = false;
  #previous = "";
  /** The part of the current object that earlier chunks held. */
  #carried = "";

  /** Of the opening of an object around the list, how much is still to come, and whether its closing brace is. */
  #toSkip: number;
  #isWrapped: boolean;

  constructor(wrapperLength: number) {
    this.#toSkip = wrapperLength;
    this.#isWrapped = wrapperLength > 0;
  }

  *split(chunk: string): Generator<Row> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const character = chunk.charAt(index);
      const whole = this.#depth === 0 && this.#toSkip === 0 && this.#previous === "\n" && objectOnLine(chunk, index);
      if (whole) {
        yield { line: this.#line, values: whole.values };
        index += whole.length - 1;
        this.#previous = "}";
        continue;
      }
      if (this.#depth === 0) start = index;
      const endsObject = this.#take(character);
      if (character === "\r" || (character === "\n" && this.#previous !== "\r")) this.#line++;
      this.#previous = character;
      if (!endsObject) continue;
      yield toRow(this.#startLine, this.#withCarried(chunk.slice(start, index + 1)));
      this.#carried = "";
    }
    if (this.#depth > 0) this.#carried = this.#withCarried(chunk.slice(start));
  }

  finish(): void {
    if (this.#depth > 0) throw faultAt(this.#startLine, "this object never closes. Is the file cut short?");
    if (this.#openArrays !== 0 || this.#isWrapped)
      throw faultAt(this.#line, "the array's brackets do not match. Is the file cut short?");
  }

  #withCarried(text: string): string {
    if (this.#carried.length + text.length > MAX_ROW_LENGTH) throw faultAt(this.#startLine, ROW_TOO_LONG);
    return this.#carried + text;
  }

  /** True when this character closes a top-level object. */
  #take(character: string): boolean {
    if (this.#isInString) this.#takeInString(character);
    else if (this.#depth === 0) this.#takeBetweenObjects(character);
    else if (character === '"') this.#isInString = true;
    else if (character === "}" || character === "]") return --this.#depth === 0;
    else if ((character === "{" || character === "[") && ++this.#depth > MAX_NESTING) this.#refuseNesting();
    return false;
  }

  #takeInString(character: string): void {
    if (character === "\n") throw faultAt(this.#line, "a quote is left open, so it is not valid JSON");
    this.#isInString = this.#isEscaped || character !== '"';
    this.#isEscaped = !this.#isEscaped && character === "\\";
  }

  #takeBetweenObjects(character: string): void {
    this.#startLine = this.#line;
    if (this.#toSkip > 0) this.#toSkip--;
    else if (character === "}" && this.#isWrapped && this.#openArrays === 0) this.#isWrapped = false;
    else if (character === "{") this.#depth = 1;
    else if (!BETWEEN_OBJECTS.test(character)) throw faultAt(this.#line, "expected a JSON object for each user");
    else if (character === "]") this.#openArrays--;
    else if (character === "[" && ++this.#openArrays > MAX_NESTING) this.#refuseNesting();
  }

  #refuseNesting(): never {
    throw faultAt(this.#startLine, `it is nested more than ${MAX_NESTING} levels deep`);
  }
}

export async function* jsonRows(chunks: AsyncIterable<string>, wrapperLength = 0): AsyncGenerator<Row> {
  const splitter = new ObjectSplitter(wrapperLength);
  for await (const chunk of chunks) yield* splitter.split(chunk);
  splitter.finish();
}
