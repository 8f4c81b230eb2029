export const TOKEN_KEY = "token";
export const IMPERSONATION_KEY = "token-impersonation";
const MARK_LENGTH = 16;

/** Another app may store anything under the same key. A value that cannot go into a header is not a token. */
const FITS_IN_HEADER = /^[\w.~+/=-]{1,4096}$/;

/** The part of Web Storage that keeps the token. Each method may also return a promise, as on React Native. */
export interface TokenStorage {
  getItem(key: string): string | null | PromiseLike<string | null>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

interface StoredValue {
  /** Returns undefined until an asynchronous storage has been read. */
  get(): string | null | undefined;
  /** If `endedToken` is given, an asynchronous storage is written only while it still holds that token. */
  set(token: string | null, endedToken?: string): void;
  /** Waits for pending writes, and reads the storage again. Returns undefined if the storage is synchronous. */
  sync(): Promise<void> | undefined;
}

/** `get` gives an impersonation's token while there is one. Ending that token brings the admin's own back. */
export interface TokenStore extends StoredValue {
  /** Returns the admin's own token while an impersonation covers it. */
  covered(): string | undefined;
  setImpersonation(token: string | null): void;
}

/**
 * An impersonation has a key of its own, so the admin's token stays as it is. Its value starts with the end of the
 * admin's token, so it counts only beside that token.
 */
export function createTokenStore(given?: TokenStorage): TokenStore {
  const [own, cover] = [storedValue(TOKEN_KEY, given), storedValue(IMPERSONATION_KEY, given)];

  function impersonation(): string | undefined {
    const [token, value] = [own.get(), cover.get()];
    return token && value?.startsWith(`${token.slice(-MARK_LENGTH)}~`) ? value.slice(MARK_LENGTH + 1) : undefined;
  }

  function setImpersonation(token: string | null): void {
    if (token) cover.set(`${own.get()?.slice(-MARK_LENGTH)}~${token}`);
    else if (impersonation()) cover.set(null);
  }

  return {
    get: () => (own.get() && cover.get() === undefined ? undefined : (impersonation() ?? own.get())),
    covered: () => (impersonation() && own.get()) || undefined,
    setImpersonation,
    set(token, endedToken) {
      const isOnlyImpersonation = endedToken !== undefined && endedToken === impersonation();
      setImpersonation(null);
      if (!isOnlyImpersonation) own.set(token, endedToken);
    },
    sync() {
      const waits = [own.sync(), cover.sync()];
      return waits.some(Boolean) ? Promise.all(waits).then(() => {}) : undefined;
    },
  };
}

function asToken(value: unknown): string | null {
  return typeof value === "string" && FITS_IN_HEADER.test(value) ? value : null;
}

/** Stores a value in `given`, or else in `localStorage`. It falls back to memory if the storage is missing or fails. */
function storedValue(key: string, given?: TokenStorage): StoredValue {
  let inMemory: string | null | undefined;
  let isMemoryNewer = false;
  let writes = 0;
  /** The reads and writes of an asynchronous storage run in order on this queue. */
  let queue: Promise<void> | undefined;

  // Merely reading `window.localStorage` throws where the browser blocks it.
  const storage = (): TokenStorage => given ?? window.localStorage;

  function read(stored: () => unknown): Promise<void> {
    const before = writes;
    queue = Promise.resolve(queue)
      .then(stored)
      .then((value) => {
        if (writes === before && !isMemoryNewer) inMemory = asToken(value);
      })
      .catch(() => {
        inMemory ??= null;
      });
    return queue;
  }

  function get(): string | null | undefined {
    if (queue || isMemoryNewer) return inMemory;
    try {
      const value = storage().getItem(key);
      if (!(value as Partial<PromiseLike<unknown>> | null)?.then) return asToken(value);
      read(() => value);
      return undefined;
    } catch {
      return inMemory ?? null;
    }
  }

  return {
    get,
    set(token, endedToken) {
      get();
      inMemory = token;
      writes++;
      let isAsync = Boolean(queue);
      async function write(): Promise<void> {
        if (endedToken && queue && (await storage().getItem(key)) !== endedToken) return;
        // Until a write has worked, memory holds the newer value.
        isMemoryNewer = true;
        const done = token ? storage().setItem(key, token) : storage().removeItem(key);
        isAsync ||= Boolean(done);
        if (done) await done;
        isMemoryNewer = false;
      }
      const written = (queue ? queue.then(write) : write()).catch(() => {});
      // A storage may read at once and still write later.
      if (isAsync) queue = written;
    },
    sync() {
      const wasRead = queue;
      get();
      return wasRead ? read(() => storage().getItem(key)) : queue;
    },
  };
}
