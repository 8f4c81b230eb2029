import type { IncomingMessage } from "node:http";
import { AuthError } from "../../base/errors.ts";
import { notJson } from "../http/body.ts";
import { type Body, MAX_BODY_BYTES, MAX_DRAINED_BYTES } from "../http/exchange.ts";

const HANG_UP_AFTER_MS = 1000;
const EMPTY: Body = { sent: new Uint8Array() };

/** Rejects as soon as the body is too large, and hangs up on a sender who keeps sending. */
function receive(req: IncomingMessage): Promise<Body> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let received = 0;
    req.on("data", function collect(chunk: Buffer) {
      received += chunk.length;
      if (received <= MAX_BODY_BYTES) return void chunks.push(chunk);
      reject(new AuthError("PAYLOAD_TOO_LARGE"));
      if (received <= MAX_DRAINED_BYTES) return;
      req.off("data", collect).pause();
      setTimeout(() => req.socket.destroy(), HANG_UP_AFTER_MS).unref();
    });
    req.once("end", () => resolve({ sent: Buffer.concat(chunks) }));
    req.once("close", () => req.readableEnded || reject(notJson()));
    if (req.destroyed) reject(notJson());
    req.resume();
  });
}

/** The body, whether the host's parser has left it unread or has put it in `req.body`. */
export async function readNodeBody(req: IncomingMessage & { body?: unknown }): Promise<Body> {
  const declaredBytes = Number(req.headers["content-length"] ?? 0);
  if (declaredBytes > MAX_BODY_BYTES) {
    receive(req).catch(() => {});
    throw new AuthError("PAYLOAD_TOO_LARGE");
  }
  if (declaredBytes === 0 && !req.headers["transfer-encoding"]) return EMPTY;
  return req.readableEnded ? { parsed: req.body } : receive(req);
}
