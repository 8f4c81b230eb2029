import { type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { protocolFaultText } from "@eco-it/auth/internal";
import type { Settings } from "../settings/settings.ts";

const FAULTS: Record<string, [status: number, message: "tooSlow" | "headersTooLong"]> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, "tooSlow"],
  HPE_HEADER_OVERFLOW: [431, "headersTooLong"],
};

/** Answers a request that never reached Express, in the shape of every other error. */
export function answerClientError(
  { LOCALE }: Settings,
  error: NodeJS.ErrnoException,
  socket: Duplex & { _httpMessage?: ServerResponse },
): void {
  const [status, name] = FAULTS[error.code ?? ""] ?? [400, "notHttp" as const];
  const message = protocolFaultText(LOCALE, name);
  const body = JSON.stringify({ success: false, message, code: "VALIDATION", errores: [] });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "Content-Type: application/json; charset=utf-8",
    `Content-Length: ${Buffer.byteLength(body)}`,
    "X-Error-Code: VALIDATION",
    "Connection: close",
  ];
  // As Node's own handler does, it writes nothing into a reply that has begun.
  if (socket.writable && !socket._httpMessage?.headersSent) socket.write(`${head.join("\r\n")}\r\n\r\n${body}`);
  socket.destroy();
}
