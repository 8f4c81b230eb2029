import iconv from "iconv-lite";
import { WesternCheck } from "./western-text.ts";

/** Runs over bytes read as Latin-1. */
const UTF8_LETTER = /[\xc3-\xc5][\x80-\xbf]/;

function markedEncoding(head: Buffer): string | null {
  const [first, second, third, fourth] = head;
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  if (first === 0xfe && second === 0xff) return "UTF-16BE";
  // With no mark, UTF-16 still shows in the zero half of each ASCII character.
  if (first && second === 0 && third && fourth === 0) return "UTF-16LE";
  if (first === 0 && second && third === 0 && fourth) return "UTF-16BE";
  return null;
}

interface Choices {
  /** The encoding of a file that is not in Unicode. */
  named?: string;
  /** This advice goes into the error when we cannot tell the file's encoding. */
  advice?: string;
  /** A file that starts with this text is known to be text, even if a value in it holds a NUL. */
  knownStart?: string;
}

/**
 * Tells the encoding of a file from all of its bytes: by its mark, else UTF-8 if it is valid as that, else the
 * one that was named, else Windows-1252. It throws where that last reading would garble text.
 */
export async function detectEncoding(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  { named, advice = "Save it as UTF-8", knownStart }: Choices = {},
): Promise<string> {
  if (named && /^(utf|ucs)-?(16|32|2|4)/i.test(named)) return named;
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const western = new WesternCheck();
  let isFirst = true;
  let isKnown = false;
  let isUtf8 = true;
  let hasUtf8Letter = false;

  function checkUtf8(chunk?: Buffer): void {
    try {
      if (isUtf8) utf8.decode(chunk, { stream: Boolean(chunk) });
    } catch {
      isUtf8 = false;
    }
  }

  for await (const chunk of chunks) {
    const marked = isFirst && markedEncoding(chunk);
    if (marked) return marked;
    if (isFirst && knownStart) isKnown = chunk.toString().startsWith(knownStart);
    isFirst = false;
    if (!isKnown && chunk.includes(0)) throw new Error("it is not a text file. Save it as plain text in UTF-8");
    checkUtf8(chunk);
    hasUtf8Letter ||= UTF8_LETTER.test(chunk.toString("latin1"));
    if (!isUtf8 && !named) western.read(iconv.decode(chunk, "Windows-1252"));
  }
  checkUtf8();
  if (isUtf8) return "UTF-8";
  if (named) return named;
  if (hasUtf8Letter)
    throw new Error(`it mixes UTF-8 with another encoding, or is in one that we cannot tell. ${advice}`);
  if (!western.isPlausible) throw new Error(`its encoding is neither UTF-8, UTF-16 nor Windows-1252. ${advice}`);
  return "Windows-1252";
}

/** A small file's text, without its byte-order mark. */
export async function decodeText(bytes: Buffer): Promise<string> {
  return iconv.decode(bytes, await detectEncoding([bytes]));
}
