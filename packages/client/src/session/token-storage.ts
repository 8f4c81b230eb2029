export const TOKEN_KEY = "token";

/** Another app may keep anything under this key. What could not go into a header is no token. */
const FITS_IN_HEADER = /^[\w.~+/=-]{1,4096}$/;

/** The part of Web Storage that keeps the token. Each method may also return a promise, as on React Native. */
export interface TokenStorage {
  getItem(key: string): string | null | PromiseLike<string | null>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface TokenKeeper {
  /** Undefined until an asynchronous storage has been read. */
  get(): string | null | undefined;
  /** With `ended`, an asynchronous storage is left alone if another client has put a newer token there. */
  set(token: string | null, ended?: string): void;
  /** Resolves once an asynchronous storage has our writes, and has been read again. Undefined for any other. */
  sync(): Promise<void> | undefined;
}

function asToken(value: unknown): string | null {
  return typeof value === "string" && FITS_IN_HEADER.test(value) ? value : null;
}

/** Keeps the token in `given`, else in `localStorage`, and in memory where there is none or it refuses. */
export function keepToken(given?: TokenStorage): TokenKeeper {
  let inMemory: string | null | undefined;
  let isRefused = false;
  let writes = 0;
  /** What an asynchronous storage still has to do, in order. */
  let queue: Promise<void> | undefined;

  // Even naming `localStorage` throws where the browser blocks it.
  const storage = (): TokenStorage => given ?? window.localStorage;

  function read(stored: () => unknown): Promise<void> {
    const before = writes;
    queue = Promise.resolve(queue)
      .then(stored)
      .then((value) => {
        if (writes === before && !isRefused) inMemory = asToken(value);
      })
      .catch(() => {
        inMemory ??= null;
      });
    return queue;
  }

  function get(): string | null | undefined {
    if (queue || isRefused) return inMemory;
    try {
      const value = storage().getItem(TOKEN_KEY);
      if (!(value as Partial<PromiseLike<unknown>> | null)?.then) return asToken(value);
      read(() => value);
      return undefined;
    } catch {
      return inMemory ?? null;
    }
  }

  return {
    get,
    set(token, ended) {
      get();
      inMemory = token;
      writes++;
      let isLater = Boolean(queue);
      async function write(): Promise<void> {
        if (ended && queue && (await storage().getItem(TOKEN_KEY)) !== ended) return;
        // Until a write has worked, memory holds the newer value.
        isRefused = true;
        const done = token ? storage().setItem(TOKEN_KEY, token) : storage().removeItem(TOKEN_KEY);
        isLater ||= Boolean(done);
        if (done) await done;
        isRefused = false;
      }
      const written = (queue ? queue.then(write) : write()).catch(() => {});
      // A storage may read at once and still write later.
      if (isLater) queue = written;
    },
    sync() {
      const wasRead = queue;
      get();
      return wasRead ? read(() => storage().getItem(TOKEN_KEY)) : queue;
    },
  };
}
