import { navigate } from "wouter/use-browser-location";

const written = document.querySelector<HTMLMetaElement>('meta[name="console-base"]')?.content ?? "/";

/** The path under which the console is served, with no slash at its end. */
export const BASE = written.replace(/^\.|\/$/g, "");

/** Opens a page of the console from outside a component. */
export function goTo(path: string, options?: Parameters<typeof navigate>[1]): void {
  navigate(BASE + path, options);
}
