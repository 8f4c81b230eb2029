import { recall, remember } from "@eco-it/react/parts";

// The fragment of the page to return to waits in this tab's storage. A provider's outcome would overwrite it in the
// address bar, and in the query it would reach servers, although a fragment may hold a secret.
const keyFor = (page: string): string => `fragment ${page}`;

export function keepFragment(page: string, fragment: string): void {
  remember("sessionStorage", keyFor(page), fragment);
}

/** The page with the fragment that was kept for it, unless it names its own. */
export function withFragment(page: string): string {
  return page.includes("#") ? page : page + (recall("sessionStorage", keyFor(page)) ?? "");
}
