import type { Client } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { createContext, useCallback, useContext, useSyncExternalStore } from "react";

/** The state of a read. A TanStack query fits this too. */
export interface Query<Data> {
  data: Data | undefined;
  error: unknown;
  isPlaceholderData?: boolean;
  refetch(): unknown;
}

interface Entry {
  state: Query<unknown>;
  listeners: Set<() => void>;
  /** Counts the reads, so that a slow reply does not replace a newer one. */
  turn: number;
  timer?: ReturnType<typeof setTimeout>;
}

const RETRY_MS = 3000;

/** Whether the same call could work later. */
export function mayPass(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 0 || error.status === 429 || error.status >= 500);
}

/** Caches the reads that the mounted components share. It is ours, so that a host needs no query library. */
export class Queries {
  readonly #client: Client;
  readonly #entries = new Map<string, Entry>();
  readonly #onChange = new Set<() => void>();
  #teamsTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(client: Client) {
    this.#client = client;
  }

  stateOf(key: string): Query<unknown> | undefined {
    return this.#entries.get(key)?.state;
  }

  /** The first subscriber starts the read. The result is dropped when the last subscriber leaves. */
  subscribe(key: string, read: (client: Client) => Promise<unknown>, listener: () => void): () => void {
    const entry = this.#entries.get(key) ?? this.#start(key, read);
    entry.listeners.add(listener);
    return () => {
      entry.listeners.delete(listener);
      // The next screen may want the same read, so it gets one turn of the event loop to subscribe.
      setTimeout(() => {
        if (entry.listeners.size > 0 || this.#entries.get(key) !== entry) return;
        clearTimeout(entry.timer);
        this.#entries.delete(key);
      });
    };
  }

  #start(key: string, read: (client: Client) => Promise<unknown>): Entry {
    const refetch = async (): Promise<void> => {
      const turn = ++entry.turn;
      clearTimeout(entry.timer);
      const outcome = await read(this.#client).then(
        (data) => ({ data, error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (turn !== entry.turn || this.#entries.get(key) !== entry) return;
      entry.state = { ...entry.state, ...outcome };
      const waitMs = Math.max(
        RETRY_MS,
        (outcome.error instanceof ApiError ? (outcome.error.retryAfterS ?? 0) : 0) * 1000,
      );
      if (mayPass(outcome.error)) entry.timer = setTimeout(refetch, waitMs);
      for (const listener of entry.listeners) listener();
    };
    const entry: Entry = { state: { data: undefined, error: undefined, refetch }, listeners: new Set(), turn: 0 };
    this.#entries.set(key, entry);
    refetch();
    return entry;
  }

  /** Repeats every cached read, or only the reads whose key begins with `start`. */
  async refresh(start = ""): Promise<void> {
    await Promise.all([...this.#entries].map(([key, { state }]) => key.startsWith(start) && state.refetch()));
  }

  /** Any change can alter any of the user's lists. */
  afterChange(): Promise<void> {
    for (const listener of this.#onChange) listener();
    return this.refresh(`${this.#client.user?.id} `);
  }

  /** Every component that follows the teams gets the same event. The timer merges their calls into one refresh. */
  afterTeamsChanged(): void {
    clearTimeout(this.#teamsTimer);
    this.#teamsTimer = setTimeout(() => this.afterChange());
  }

  onChange(listener: () => void): () => void {
    this.#onChange.add(listener);
    return () => this.#onChange.delete(listener);
  }
}

export const QueriesContext = createContext<Queries | null>(null);

export function useQueries(): Queries {
  const queries = useContext(QueriesContext);
  if (!queries) throw new Error("This needs the <AuthProvider> of @eco-it/react above it");
  return queries;
}

const WAITING: Query<never> = { data: undefined, error: undefined, refetch() {} };

/** `key` must name all that `read` depends on. Without a key nothing is read. */
export function usePublicQuery<Data>(key: string | false, read: (client: Client) => Promise<Data>): Query<Data> {
  const queries = useQueries();
  // The key stands for `read`, which is new at each render.
  const subscribe = useCallback(
    (listener: () => void) => (key ? queries.subscribe(key, read, listener) : () => {}),
    [queries, key],
  );
  return useSyncExternalStore(
    subscribe,
    () => (key && queries.stateOf(key)) || WAITING,
    () => WAITING,
  ) as Query<Data>;
}

/** Reads data that belongs to the signed-in user. The key includes their id, so the next user never sees that data. */
export function useOwnQuery<Data>(key: string | false, read: (client: Client) => Promise<Data>): Query<Data> {
  const { user } = useAuth();
  return usePublicQuery(key && user !== null && `${user.id} ${key}`, read);
}

/** What a procedure of the client resolves to. */
export type Output<Call extends (...input: never[]) => unknown> = Awaited<ReturnType<Call>>;
