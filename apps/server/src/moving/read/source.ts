import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import iconv from "iconv-lite";
import { detectEncoding } from "../../encoding.ts";
import { MAX_FILE_BYTES, MAX_ROW_LENGTH } from "../limits.ts";
import { OWN_CSV_START } from "../own-csv.ts";
import { findHeader } from "./csv-header.ts";
import { csvRows } from "./csv-rows.ts";
import { jsonRows } from "./json-rows.ts";
import type { Row } from "./row.ts";

const TOO_LARGE = `it is over ${MAX_FILE_BYTES / 1024 ** 3} GB. Split it`;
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

async function* unpacked(file: string): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const bytes of pipeline(createReadStream(file), createGunzip(), () => {})) {
      size += bytes.length;
      if (size > MAX_FILE_BYTES) break;
      yield bytes;
    }
  } catch (cause) {
    throw new Error("it is a gzip file that is damaged or cut short", { cause });
  }
  if (size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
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
  const isGzip = (await buffer(createReadStream(file, { end: 1 }))).toString("hex") === "1f8b";

  function bytes(): AsyncIterable<Buffer> {
    const { size, mtimeMs } = statSync(file);
    if (size !== stats?.size || mtimeMs !== stats.mtimeMs) throw new Error("it changed while it was being read");
    return isGzip ? unpacked(file) : createReadStream(file);
  }

  const encoding = await detectEncoding(bytes(), { named, advice: ENCODING_ADVICE, knownStart: OWN_CSV_START });
  const text = (): AsyncGenerator<string> => textOf(bytes(), encoding);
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
