import { createReadStream, statSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { detectEncoding } from "../../encoding.ts";
import { ALWAYS_UNPACKED_BYTES, MAX_FILE_BYTES, MAX_GZIP_RATIO, MAX_ROW_LENGTH } from "../limits.ts";
import { OWN_CSV_START } from "../own-csv.ts";
import { refuseEndlessBlanks } from "./blank-lines.ts";
import { findHeader } from "./csv-header.ts";
import { csvRows } from "./csv-rows.ts";
import { jsonRows } from "./json-rows.ts";
import type { Row } from "./row.ts";

const TOO_LARGE = `it is over ${MAX_FILE_BYTES / 1024 ** 3} GB. Split it`;
const TOO_REPETITIVE = `it unpacks to over ${MAX_GZIP_RATIO} times its size, as a huge cell or endless blank lines do. If it really holds users, unpack it first`;
const ENCODING_ADVICE = "Name its encoding, as in --encoding windows-1251, or save it as UTF-8";

/** Firebase puts its list of users inside an object. */
const WRAPPER = /^\s*\{\s*"users"\s*:\s*(?=\[)/;

/** A file of users, which can be streamed more than once. */
export interface Source {
  description: string;
  isCsv?: true;
  rows(): AsyncGenerator<Row>;
}

interface SourceOptions {
  encoding?: string;
  /** Beside other files, one that has only ids will do. */
  mayLackEmail: boolean;
}

/** The encoding is told from the whole file before any row is read, so the limits on rows come too late for this. */
async function* unpacked(file: string, packedSize: number): AsyncGenerator<Buffer> {
  const maxSize = Math.min(MAX_FILE_BYTES, Math.max(ALWAYS_UNPACKED_BYTES, packedSize * MAX_GZIP_RATIO));
  let size = 0;
  try {
    for await (const bytes of pipeline(createReadStream(file), createGunzip(), () => {})) {
      size += bytes.length;
      if (size > maxSize) break;
      yield bytes;
    }
  } catch (cause) {
    throw new Error("it is a gzip file that is damaged or cut short", { cause });
  }
  if (size > maxSize) throw new Error(size > MAX_FILE_BYTES ? TOO_LARGE : TOO_REPETITIVE);
}

async function* textOf(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for await (const bytes of chunks) yield decoder.write(bytes);
  yield decoder.end() ?? "";
}

async function headOf(chunks: AsyncIterable<string>): Promise<string> {
  let head = "";
  for await (const chunk of chunks) {
    head += chunk;
    if (head.length > MAX_ROW_LENGTH) break;
  }
  return head;
}

/** Tells the packing, the encoding and the format from the content. */
export async function openSource(file: string, { encoding: named, mayLackEmail }: SourceOptions): Promise<Source> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error("there is no such file");
  if (!stats.isFile()) throw new Error("it is not a regular file. An import reads its file twice, so save it first");
  if (stats.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  const packedSize = stats.size;
  const isGzip = (await buffer(createReadStream(file, { end: 1 }))).toString("hex") === "1f8b";

  function refuseChange(): void {
    const { size, mtimeMs } = statSync(file);
    if (size !== stats?.size || mtimeMs !== stats.mtimeMs) throw new Error("it changed while it was being read");
  }

  async function* bytes(): AsyncGenerator<Buffer> {
    refuseChange();
    yield* isGzip ? unpacked(file, packedSize) : createReadStream(file);
    refuseChange();
  }

  // Unpacking is quick and telling a code page is slow, so a file that is too large is refused first.
  if (isGzip) await finished(Readable.from(bytes()).resume());
  const encoding = await detectEncoding(bytes(), { named, advice: ENCODING_ADVICE, knownStart: OWN_CSV_START });
  const text = (): AsyncGenerator<string> => refuseEndlessBlanks(textOf(bytes(), encoding));
  const head = await headOf(text());
  if (head.trim() === "") throw new Error("it is empty");

  if (/^(\{|\[\s*[{[\]])/.test(head.trimStart()))
    return { description: `JSON in ${encoding}`, rows: () => jsonRows(text(), WRAPPER.exec(head)?.[0].length) };
  const header = findHeader(head, mayLackEmail);
  return {
    isCsv: true,
    description: header.isImplied
      ? `Firebase's CSV in ${encoding}`
      : `CSV in ${encoding}, header on line ${header.line}`,
    rows: () => csvRows(text(), header),
  };
}
