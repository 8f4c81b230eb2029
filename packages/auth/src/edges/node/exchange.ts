import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { normalizeIp } from "../http/client-ip.ts";
import type { Body, Exchange, ReplyStream } from "../http/exchange.ts";
import { readNodeBody } from "./body.ts";

/** Node's request, with what Express adds to it when it is there. */
export type NodeRequest = IncomingMessage & { baseUrl?: string; ip?: string; body?: unknown };

export function isNodeRequest(value: unknown): value is NodeRequest {
  const { headers, socket } = Object(value);
  return Boolean(headers && socket);
}

/** A proxy's request may name the scheme and the host before the path. */
function withoutOrigin(url: string): string {
  return url.startsWith("/") ? url : url.replace(/^\w+:\/\/[^/?]*/, "");
}

/** Node's `req` and `res` as an `Exchange`. Nothing is copied, so it adds almost nothing to a request. */
export class NodeExchange implements Exchange {
  readonly method: string;
  readonly prefix: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly #req: NodeRequest;
  readonly #res: ServerResponse;
  #left: AbortController | undefined;

  constructor(req: NodeRequest, res: ServerResponse) {
    this.method = req.method ?? "";
    this.prefix = req.baseUrl ?? "";
    this.url = withoutOrigin(req.url ?? "/");
    this.headers = req.headers;
    this.#req = req;
    this.#res = res;
  }

  /** Express's `req.ip` follows the app's `trust proxy`. A proxy that names no address counts as the client. */
  get ip(): string | null {
    const forwarded = this.headers["x-forwarded-for"] ? normalizeIp(this.#req.ip) : null;
    return forwarded ?? normalizeIp(this.#req.socket.remoteAddress);
  }

  get signal(): AbortSignal {
    if (!this.#left) {
      const left = new AbortController();
      if (this.#res.destroyed) left.abort();
      else this.#res.once("close", () => left.abort());
      this.#left = left;
    }
    return this.#left.signal;
  }

  readBody(): Promise<Body> {
    return readNodeBody(this.#req);
  }

  get hasReplied(): boolean {
    return this.#res.headersSent;
  }

  getHeader(name: string): unknown {
    return this.#res.getHeader(name);
  }

  setHeader(name: string, value: string): void {
    this.#res.setHeader(name, value);
  }

  appendHeader(name: string, value: string): void {
    this.#res.appendHeader(name, value);
  }

  /** This bypasses Express's `res.send`, which adds a useless ETag and lets a host's settings change the bytes. */
  send(status: number, body?: string): void {
    this.#res.statusCode = status;
    this.#res.end(body);
  }

  openStream(status: number): ReplyStream {
    const res: ServerResponse & { flush?(): void } = this.#res.writeHead(status);
    return {
      write(chunk) {
        const hasRoom = res.write(chunk);
        // Compression middleware adds this method, and holds a streamed batch back until it is called.
        res.flush?.();
        return hasRoom;
      },
      end: () => void res.end(),
      drop: () => void res.destroy(),
    };
  }

  abortAfterReply(): void {
    // tRPC aborts by itself on a WebSocket, but over HTTP only when the client leaves, which it learns from this
    // event. Without it, the host's generator would go on waiting for as long as it has nothing to yield.
    if (!this.headers.upgrade) this.#res.once("finish", () => this.#req.emit("aborted"));
  }
}
