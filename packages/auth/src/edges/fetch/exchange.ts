import type { IncomingHttpHeaders } from "node:http";
import { normalizeIp } from "../http/client-ip.ts";
import type { Body, Exchange, ReplyStream } from "../http/exchange.ts";
import { readFetchBody } from "./body.ts";

/** As much as Node holds for a client that has stopped reading. */
const MAX_UNREAD_BYTES = 16 * 1024;

interface FetchOptions {
  prefix?: string;
  ip?: string | null;
  /** Where the reply's headers go when the host makes the reply. */
  resHeaders?: Headers;
  onResponse?(response: Response): void;
}

/** Not `instanceof`, since hosts bring classes of their own. */
export function isFetchRequest(value: unknown): value is Request {
  const { url, headers } = Object(value);
  return typeof url === "string" && typeof headers?.get === "function";
}

/** A Fetch `Request`, and the `Response` to come, as an `Exchange`. */
export class FetchExchange implements Exchange {
  readonly method: string;
  readonly prefix: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders = {};
  readonly ip: string | null;
  /** False when the request's path does not start with the prefix. `url` is then the whole path. */
  readonly isUnderPrefix: boolean;
  hasReplied = false;
  readonly #request: Request;
  readonly #replyHeaders: Headers;
  readonly #onResponse: FetchOptions["onResponse"];
  #left: AbortController | undefined;

  constructor(request: Request, { prefix = "", ip, resHeaders = new Headers(), onResponse }: FetchOptions) {
    const { host, pathname, search } = new URL(request.url);
    this.isUnderPrefix = `${pathname}/`.toLowerCase().startsWith(`${prefix}/`.toLowerCase());
    this.method = request.method;
    this.prefix = prefix;
    this.url = ((this.isUnderPrefix ? pathname.slice(prefix.length) : pathname) || "/") + search;
    for (const [name, value] of request.headers) this.headers[name] = value;
    this.headers.host ??= host;
    this.ip = normalizeIp(ip ?? undefined);
    this.#request = request;
    this.#replyHeaders = resHeaders;
    this.#onResponse = onResponse;
  }

  /** Some hosts abort the request when the visitor leaves, and others cancel the reply's body. Either aborts this. */
  get #leaving(): AbortController {
    if (!this.#left) {
      const left = new AbortController();
      if (this.#request.signal.aborted) left.abort();
      else this.#request.signal.addEventListener("abort", () => left.abort(), { signal: left.signal });
      this.#left = left;
    }
    return this.#left;
  }

  get signal(): AbortSignal {
    return this.#leaving.signal;
  }

  readBody(): Promise<Body> {
    return readFetchBody(this.#request);
  }

  getHeader(name: string): unknown {
    return this.#replyHeaders.get(name) ?? undefined;
  }

  setHeader(name: string, value: string): void {
    this.#replyHeaders.set(name, value);
  }

  appendHeader(name: string, value: string): void {
    this.#replyHeaders.append(name, value);
  }

  send(status: number, body?: string | ReadableStream<Uint8Array>): void {
    const response = new Response(this.method === "HEAD" ? null : body, { status, headers: this.#replyHeaders });
    this.hasReplied = true;
    this.#onResponse?.(response);
  }

  openStream(status: number): ReplyStream {
    const leaving = this.#leaving;
    /** Undefined once nothing more can be written. */
    let out: ReadableStreamDefaultController<Uint8Array> | undefined;
    const source = {
      start(controller: typeof out): void {
        out = controller;
      },
      cancel(): void {
        out = undefined;
        leaving.abort();
      },
    };
    this.send(status, new ReadableStream(source, new ByteLengthQueuingStrategy({ highWaterMark: MAX_UNREAD_BYTES })));

    function end(): void {
      out?.close();
      source.cancel();
    }

    return {
      write(chunk) {
        out?.enqueue(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
        return (out?.desiredSize ?? 0) > 0;
      },
      end,
      drop: end,
    };
  }

  /** Fetch gives no way to abort a host's request. */
  abortAfterReply(): void {}
}
