import type { IncomingHttpHeaders } from "node:http";

export const MAX_BODY_BYTES = 100 * 1024;

/** The bytes as they were sent, or what the host's own parser made of them. */
export type Body = { sent: Uint8Array } | { parsed: unknown };

export interface ReplyStream {
  /** False when the client has stopped reading. */
  write(chunk: string | Uint8Array): boolean;
  end(): void;
  /** Hangs up without ending the reply properly. */
  drop(): void;
}

/**
 * This is one HTTP request and its reply. All of this folder works on an `Exchange`, and each kind of host has a thin
 * implementation.
 */
export interface Exchange {
  readonly method: string;
  /** The path at which we are mounted. */
  readonly prefix: string;
  /** The path below the prefix, with the query. */
  readonly url: string;
  /** The header names are in lower case. */
  readonly headers: IncomingHttpHeaders;
  /** The visitor's address as the host knows it. */
  readonly ip: string | null;
  /** Aborts when the visitor leaves. */
  readonly signal: AbortSignal;
  /** Rejects with `PAYLOAD_TOO_LARGE` past `MAX_BODY_BYTES`, without reading such a body to its end. */
  readBody(): Promise<Body>;

  /** Whether the reply's status and headers have gone. */
  readonly hasReplied: boolean;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): void;
  appendHeader(name: string, value: string): void;
  send(status: number, body?: string): void;
  openStream(status: number): ReplyStream;
  /** Tells the host's own tRPC adapter, once the reply has ended, that the visitor has left. */
  abortAfterReply(): void;
}

export function setHeaders(exchange: Exchange, headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) exchange.setHeader(name, value);
}

/**
 * We read and discard this much of a body that is too large, so that an ordinary client gets its reply and keeps its
 * connection.
 */
export const MAX_DRAINED_BYTES = 1024 * 1024;
