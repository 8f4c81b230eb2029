import { recall, remember } from "@eco-it/react/parts";

// The fragment of the page to return to is kept in this tab's storage. In the address bar, a provider's outcome would
// overwrite it. In the query it would reach servers, and a fragment may hold a secret.
const keyFor = (page: string): string => `fragment ${page}`;

export function keepFragment(page: string, fragment: string): void {
  remember("sessionStorage", keyFor(page), fragment);
}

/** The page with the fragment that was kept for it, unless it names its own. */
export function withFragment(page: string): string {
  return page.includes("#") ? page : page + (recall("sessionStorage", keyFor(page)) ?? "");
}
