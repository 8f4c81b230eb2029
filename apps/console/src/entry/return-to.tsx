import { type ReactElement, useEffect } from "react";
import { Redirect } from "wouter";
import { useConfig } from "../config.ts";
import { Loading } from "../ui/loaded.tsx";

/** The keys of a sign-in page's query that say where to go afterwards: a page of the console, or of another app. */
export const RETURN_KEYS = ["next", "redirect"];

/** A proxy cannot encode the URL that it puts in `?redirect=`, so all that follows is that URL, its own query too. */
export function encodeProxyRedirect(): void {
  const redirect = /^\?redirect=(https?:\/\/.*)$/i.exec(window.location.search)?.[1];
  if (redirect) history.replaceState(history.state, "", `?${new URLSearchParams({ redirect })}${window.location.hash}`);
}

function parse(url: string): URL | null {
  try {
    return new URL(url, window.location.href);
  } catch {
    return null;
  }
}

/** Leaves a sign-in page. Anyone can write a link to one, so `next` stays in the console and `redirect` on our origins. */
export function ReturnTo(): ReactElement {
  const query = new URLSearchParams(window.location.search);
  const config = useConfig();
  const redirect = query.get("redirect");
  const url = redirect ? parse(redirect) : null;
  const origins = [window.location.origin, ...(config?.origins ?? [])];
  const target = url && origins.includes(`${url.protocol}//${url.host}`) ? url.href : undefined;
  useEffect(() => {
    if (target) window.location.replace(target);
  }, [target]);

  if (target || (url && !config)) return <Loading />;
  const next = query.get("next") ?? "";
  return <Redirect to={/^\/\w/.test(next) ? next : "/"} replace />;
}
