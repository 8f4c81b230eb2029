import { AuthError } from "../../base/errors.ts";
import { notJson } from "../http/body.ts";
import { type Body, MAX_BODY_BYTES, MAX_DRAINED_BYTES } from "../http/exchange.ts";

/** The rest of a body that is too large is left to the host. Cancelling it would close the connection before our reply. */
export async function readFetchBody(request: Request): Promise<Body> {
  const declaredBytes = Number(request.headers.get("content-length"));
  // Node drains a body that nobody has begun to read, however long it is.
  if (declaredBytes > MAX_DRAINED_BYTES && !request.body?.locked)
    request.body
      ?.getReader()
      .read()
      .catch(() => {});
  if (declaredBytes > MAX_BODY_BYTES) throw new AuthError("PAYLOAD_TOO_LARGE");
  const chunks: Uint8Array[] = [];
  const canHaveBody = request.method !== "GET" && request.method !== "HEAD";
  if (canHaveBody && request.bodyUsed) return { parsed: undefined };
  const reader = canHaveBody ? request.body?.getReader() : undefined;
  for (let received = 0; reader; ) {
    const { value, done } = await reader.read().catch(() => Promise.reject(notJson()));
    if (done) break;
    received += value.length;
    if (received > MAX_BODY_BYTES) {
      reader.releaseLock();
      throw new AuthError("PAYLOAD_TOO_LARGE");
    }
    chunks.push(value);
  }
  return { sent: Buffer.concat(chunks) };
}
