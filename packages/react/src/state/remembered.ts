import { useCallback, useMemo, useSyncExternalStore } from "react";

type Area = "localStorage" | "sessionStorage";

/** Values that the browser refused to store are kept here, until the page is left. */
const refused = new Map<string, string | null>();
const listeners = new Set<() => void>();

export function recall(area: Area, key: string): string | null {
  try {
    return refused.has(key) ? (refused.get(key) ?? null) : window[area].getItem(key);
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: string | null): void {
  try {
    if (value === null) window[area].removeItem(key);
    else window[area].setItem(key, value);
    refused.delete(key);
  } catch {
    refused.set(key, value);
  }
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What a tab remembers of the signed-in user. It is forgotten when they sign out. */
const PRIVATE_NAMES = ["recovery-codes", "new-email", "confirming"] as const;
type Name =
  (typeof PRIVATE_NAMES)[number] | "ticket" | "removed" | "visit" | "invitation" | "put-off" | `code ${string}`;

function parse<Value>(text: string | null): Value | null {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

export function recallInTab<Value>(name: Name): Value | null {
  return parse(recall("sessionStorage", `eco-auth ${name}`));
}

export function rememberInTab(name: Name, value: unknown): void {
  remember("sessionStorage", `eco-auth ${name}`, value === null ? null : JSON.stringify(value));
}

export function forgetPrivate(): void {
  for (const name of PRIVATE_NAMES) rememberInTab(name, null);
}

/**
 * Keeps state that survives a reload of this tab. Components that use the same name share it. On a server it is null.
 */
export function useRemembered<Value>(name: Name): [Value | null, (value: Value | null) => void] {
  const text = useSyncExternalStore(
    subscribe,
    () => recall("sessionStorage", `eco-auth ${name}`),
    () => null,
  );
  return [useMemo(() => parse<Value>(text), [text]), useCallback((value) => rememberInTab(name, value), [name])];
}
