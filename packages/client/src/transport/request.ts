/** The server answers a read within 5 seconds even when its store is down, and waits up to 20 for a mail. */
const READ_TIMEOUT_MS = 10_000;
export const WRITE_TIMEOUT_MS = 30_000;

/** A fetch with the credentials added. */
export type Send = (url: string, init?: RequestInit) => Promise<Response>;

/** Undefined for what is no JSON, such as a proxy's page. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The whole reply, or a rejection in time, even from a `fetch` that ignores its signal. */
export function requestInTime(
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
      .then(async (reply) => resolve({ reply, json: parsed(await reply.text()) }))
      .catch(reject)
      .finally(() => clearTimeout(timer));
  });
}

/** When the server took the request, by its own clock. */
export function serverTimeOf(reply: Response): number | undefined {
  return Number(reply.headers.get("X-Server-Time")) || undefined;
}
