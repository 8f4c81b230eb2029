/** The server answers a read within 5 seconds even when its store is down, and waits up to 20 for a mail. */
const READ_TIMEOUT_MS = 10_000;
export const WRITE_TIMEOUT_MS = 30_000;

/** Fetches a URL with the credentials added. */
export type Send = (url: string, init?: RequestInit) => Promise<Response>;

/** Returns undefined for text that is not JSON, such as a proxy's error page. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads the whole reply, or rejects at the timeout. The timeout holds even if `fetch` ignores its signal. */
export function fetchWithTimeout(
  send: Send,
  url: string,
  init: RequestInit = {},
): Promise<{ reply: Response; json: unknown }> {
  const stop = new AbortController();
  return new Promise((resolve, reject) => {
    function giveUp(): void {
      reject(new Error("no answer"));
      stop.abort();
    }
    if (init.signal?.aborted) return giveUp();
    const timer = setTimeout(giveUp, init.method === "POST" ? WRITE_TIMEOUT_MS : READ_TIMEOUT_MS);
    stop.signal.addEventListener("abort", () => clearTimeout(timer));
    init.signal?.addEventListener("abort", giveUp);
    send(url, { ...init, signal: stop.signal })
      .then(async (reply) => resolve({ reply, json: parseJson(await reply.text()) }))
      .catch(reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Returns when the server received the request, by the server's clock. */
export function serverTimeOf(reply: Response): number | undefined {
  return Number(reply.headers.get("X-Server-Time")) || undefined;
}
