import { ErrorNotice, holdsProviderOutcome, Loading, useConfigQuery } from "@eco-it/react/parts";
import { type ReactElement, useEffect, useLayoutEffect } from "react";
import { Redirect, useLocation } from "wouter";
import { keepFragment, withFragment } from "./fragments.ts";

/** The keys of a sign-in page's query that say where to go afterwards: a page of the console, or of another app. */
const RETURN_KEYS = ["next", "redirect"];

export const ENTRY_PATHS = /^\/(login|signup|recover|code)$/;

/** The part of a query that says where to go afterwards, with its question mark. It is empty when no key does. */
export function returnQuery(query = new URLSearchParams(window.location.search)): string {
  const kept = [...query].filter(([key]) => RETURN_KEYS.includes(key));
  return kept.length > 0 ? `?${new URLSearchParams(kept)}` : "";
}

/**
 * A proxy cannot encode the URL that it puts in `?redirect=`. So the rest of the query is that URL, and is encoded
 * here.
 */
function encodeProxyRedirect(): void {
  const redirect = /^\?redirect=(https?:\/\/.*)$/i.exec(window.location.search)?.[1];
  if (redirect) history.replaceState(history.state, "", `?${new URLSearchParams({ redirect })}${window.location.hash}`);
}

/** Notes where a visitor who has just arrived wants to go. It must run before the first render. */
export function noteArrival(): void {
  encodeProxyRedirect();
  // After a reload or a provider, the address no longer has the fragment that the visitor came with.
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if ((load && load.type !== "navigate") || holdsProviderOutcome()) return;
  // A browser carries the fragment over a proxy's redirect, so the sign-in page's fragment is the other page's.
  for (const page of new URLSearchParams(returnQuery()).values()) keepFragment(page, window.location.hash);
}

/** Sends a visitor who is signed out to the sign-in page, which will bring them back. */
export function ToSignIn({ notice }: { notice?: string }): ReactElement {
  const [path] = useLocation();
  const next = path === "/" || ENTRY_PATHS.test(path) ? undefined : path + window.location.search;
  const fragment = holdsProviderOutcome() ? "" : window.location.hash;
  useLayoutEffect(() => {
    if (next) keepFragment(next, fragment);
  }, [next, fragment]);
  return (
    <Redirect to={`/login${next ? `?${new URLSearchParams({ next })}` : returnQuery()}`} state={{ notice }} replace />
  );
}

function parse(url: string): URL | null {
  try {
    return new URL(url, window.location.href);
  } catch {
    return null;
  }
}

/**
 * Leaves a sign-in page. Anyone can write a link to that page, so `next` must stay in the console, and `redirect` on
 * our origins.
 */
export function ReturnTo(): ReactElement {
  const query = new URLSearchParams(window.location.search);
  const { data: config, error, refetch } = useConfigQuery();
  const redirect = query.get("redirect");
  const url = redirect ? parse(withFragment(redirect)) : null;
  const origins = [window.location.origin, ...(config?.origins ?? [])];
  const target = url && origins.includes(`${url.protocol}//${url.host}`) ? url.href : undefined;
  useEffect(() => {
    if (target) window.location.replace(target);
  }, [target]);

  if (!target && url && !config && error) return <ErrorNotice error={error} onRetry={refetch} />;
  if (target || (url && !config)) return <Loading />;
  const next = query.get("next") ?? "";
  return <Redirect to={/^\/\w/.test(next) ? withFragment(next) : "/"} replace />;
}
