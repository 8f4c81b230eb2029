const TIMEOUT_MS = 10_000;
const MAX_BYTES = 1024 ** 2;

/** OAuth's `error` is a short word, such as invalid_client. Any other text stays out of the log. */
export function errorCodeOf(error: unknown): string {
  return typeof error === "string" && /^[a-z_]{1,50}$/i.test(error) ? error : "with no error code";
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may hold a token.
    return null;
  }
}

/**
 * Every call to a provider goes through here, with a time limit and a size limit. It rejects unless the answer is a
 * JSON object with no `error`.
 */
export async function callProvider(url: string, request: RequestInit = {}): Promise<object> {
  const { pathname } = new URL(url);
  const stop = new AbortController();
  const { signal } = stop;
  const timer = setTimeout(() => stop.abort(new Error(`${pathname} took over ${TIMEOUT_MS} ms`)), TIMEOUT_MS);
  let bytes = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, out) {
      bytes += chunk.length;
      if (bytes > MAX_BYTES) throw new Error(`${pathname} answered with over ${MAX_BYTES} bytes`);
      out.enqueue(chunk);
    },
  });
  try {
    const reply = await fetch(url, { ...request, redirect: "error", signal });
    // Node's fetch can lose its signal to the garbage collector once the headers are in, so the body gets it too.
    const body = parsed(await new Response(reply.body?.pipeThrough(limited, { signal })).text());
    // GitHub sends its errors with the status 200.
    const error = typeof body === "object" && body && "error" in body ? body.error : undefined;
    if (!reply.ok || error) throw new Error(`${pathname} answered ${reply.status} ${errorCodeOf(error)}`);
    if (typeof body !== "object" || !body) throw new Error(`${pathname} did not answer with a JSON object`);
    return body;
  } finally {
    clearTimeout(timer);
  }
}
