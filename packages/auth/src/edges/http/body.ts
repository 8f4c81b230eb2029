import { brotliDecompressSync, gunzipSync, inflateSync } from "node:zlib";
import { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { type Body, type Exchange, MAX_BODY_BYTES } from "./exchange.ts";

const MAX_DEPTH = 64;
const JSON_TYPE = /^application\/json\s*(;|$)/i;
const UNPACKERS = new Map([
  ["gzip", gunzipSync],
  ["deflate", inflateSync],
  ["br", brotliDecompressSync],
]);

export function notUtf8(field: string): AuthError {
  return invalidField(field, "BAD_FORMAT", ({ request }) => request.notUtf8);
}

// The parsers' errors quote the body, so none is kept as a cause.
export function notJson(): AuthError {
  return invalidField("body", "BAD_FORMAT", ({ request }) => request.notJson);
}

function unpack(bytes: Uint8Array, encoding = "identity"): Uint8Array {
  if (encoding.toLowerCase() === "identity") return bytes;
  try {
    const unpacked = UNPACKERS.get(encoding.toLowerCase())?.(bytes, { maxOutputLength: MAX_BODY_BYTES });
    if (unpacked) return unpacked;
  } catch (error) {
    if (error instanceof RangeError) throw new AuthError("PAYLOAD_TOO_LARGE");
  }
  throw notJson();
}

function decode(bytes: Uint8Array, contentType = ""): string {
  const charset = /charset="?(utf-16\w*)/i.exec(contentType)?.[1] ?? "utf-8";
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw notUtf8("body");
  }
}

/**
 * Returns the body as text, or as the value that the host's parser made. Such a parser puts U+FFFD where bytes were not
 * UTF-8.
 */
function contentOf(body: Body, { headers }: Exchange): { content: unknown; mayBeGarbled: boolean } {
  const given = "sent" in body ? unpack(body.sent, headers["content-encoding"]) : body.parsed;
  if (given === undefined) throw new Error("the host's middleware read the body and left nothing for us");
  const isBytes = given instanceof Uint8Array;
  if ((isBytes || typeof given === "string") && given.length > MAX_BODY_BYTES) throw new AuthError("PAYLOAD_TOO_LARGE");
  return { content: isBytes ? decode(given, headers["content-type"]) : given, mayBeGarbled: !isBytes };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text || "{}");
  } catch {
    throw notJson();
  }
}

function checkValue(value: unknown, mayBeGarbled: boolean, depth = 0): void {
  if (mayBeGarbled && typeof value === "string" && value.includes("\ufffd")) throw notUtf8("body");
  if (typeof value !== "object" || value === null) return;
  if (depth >= MAX_DEPTH) throw invalidField("body", "TOO_LARGE", ({ request }) => request.tooDeep(MAX_DEPTH));
  for (const part of Object.values(value)) checkValue(part, mayBeGarbled, depth + 1);
}

/** Returns the body as an object or a list, and `{}` when there is no body. It rejects with an `AuthError`. */
export async function readJsonBody(exchange: Exchange): Promise<object> {
  const body = await exchange.readBody();
  if ("sent" in body && body.sent.length === 0) return {};
  if (!JSON_TYPE.test(exchange.headers["content-type"] ?? ""))
    throw invalidField("body", "WRONG_TYPE", ({ request }) => request.contentType);
  const { content, mayBeGarbled } = contentOf(body, exchange);
  const value = typeof content === "string" ? parse(content) : content;
  if (typeof value !== "object" || value === null) throw notJson();
  checkValue(value, mayBeGarbled);
  return value;
}

const parsedForm = z.record(z.string(), z.string().catch("")).catch({});

export async function readFormBody(exchange: Exchange): Promise<URLSearchParams> {
  const { content } = contentOf(await exchange.readBody(), exchange);
  return new URLSearchParams(typeof content === "string" ? content : parsedForm.parse(content));
}
