import express, { type Request, type Response } from "express";
import { AuthError, invalidField } from "../../base/errors.ts";

const MAX_BODY_BYTES = 100 * 1024;
/** What we drain of a body that is too large, so that an ordinary client gets its reply and keeps its connection. */
const MAX_DRAINED_BYTES = 1024 * 1024;
const HANG_UP_AFTER_MS = 1000;
const MAX_DEPTH = 64;

const readBytes = express.raw({ limit: MAX_BODY_BYTES, type: () => true });

export function notUtf8(field: string): AuthError {
  return invalidField(field, "BAD_FORMAT", ({ request }) => request.notUtf8);
}

// The parsers' errors quote the body, so none is kept as a cause.
function notJson(): AuthError {
  return invalidField("body", "BAD_FORMAT", ({ request }) => request.notJson);
}

/** Calls `onExcess` as soon as too much has come, and hangs up on a sender who goes on. Express would read it all. */
function watchSize(req: Request, onExcess: () => void): void {
  let received = 0;
  req.on("data", function count(chunk: Buffer) {
    received += chunk.length;
    if (received > MAX_BODY_BYTES) onExcess();
    if (received <= MAX_DRAINED_BYTES) return;
    req.off("data", count).pause();
    setTimeout(() => req.socket.destroy(), HANG_UP_AFTER_MS).unref();
  });
}

function receive(req: Request, res: Response): Promise<void> {
  return new Promise((resolve, reject) => {
    const refuseSize = (): void => reject(new AuthError("PAYLOAD_TOO_LARGE"));
    watchSize(req, refuseSize);
    readBytes(req, res, (error?: unknown) => {
      if (!error) resolve();
      else if (error instanceof Error && "status" in error && error.status === 413) refuseSize();
      else reject(notJson());
    });
  });
}

function decode(bytes: Uint8Array, contentType = ""): string {
  const charset = /charset="?(utf-16\w*)/i.exec(contentType)?.[1] ?? "utf-8";
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw notUtf8("body");
  }
}

function parse(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text || "{}");
    if (typeof value === "object" && value !== null) return value;
  } catch {}
  throw notJson();
}

/** A parser that is not strict puts U+FFFD where the bytes were not UTF-8. */
function checkValue(value: unknown, mayBeGarbled: boolean, depth = 0): void {
  if (mayBeGarbled && typeof value === "string" && value.includes("\ufffd")) throw notUtf8("body");
  if (typeof value !== "object" || value === null) return;
  if (depth >= MAX_DEPTH) throw invalidField("body", "TOO_LARGE", ({ request }) => request.tooDeep(MAX_DEPTH));
  for (const part of Object.values(value)) checkValue(part, mayBeGarbled, depth + 1);
}

/**
 * Leaves the parsed body in `req.body`, whether the host's parser left it unread, as bytes, as text or parsed.
 * Rejects with an `AuthError`.
 */
export async function readJsonBody(req: Request, res: Response): Promise<void> {
  const declaredBytes = Number(req.headers["content-length"] ?? 0);
  if (declaredBytes > MAX_BODY_BYTES) {
    watchSize(req, () => {});
    throw new AuthError("PAYLOAD_TOO_LARGE");
  }
  if (declaredBytes === 0 && !req.headers["transfer-encoding"]) {
    req.body = {};
    return;
  }
  if (!req.is("application/json")) throw invalidField("body", "WRONG_TYPE", ({ request }) => request.contentType);
  if (!req.readableEnded) await receive(req, res);

  const { body } = req;
  if (body === undefined) throw new Error("the host's middleware read the body and left nothing in req.body");
  const isBytes = body instanceof Uint8Array;
  if ((isBytes || typeof body === "string") && body.length > MAX_BODY_BYTES) throw new AuthError("PAYLOAD_TOO_LARGE");
  const text = isBytes ? decode(body, req.headers["content-type"]) : body;
  req.body = typeof text === "string" ? parse(text) : text;
  checkValue(req.body, !isBytes);
}

/** The fields of a form, whether the host's parser left it unread, as bytes, as text or parsed. */
export async function readFormBody(req: Request, res: Response): Promise<URLSearchParams> {
  if (!req.readableEnded) await receive(req, res);
  const { body = "" } = req;
  return new URLSearchParams(body instanceof Uint8Array ? decode(body) : body);
}
