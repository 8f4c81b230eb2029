import { navigate } from "wouter/use-browser-location";
import type { SiteSettings } from "./site-settings.ts";

const given = document.querySelector<HTMLMetaElement>('meta[name="console"]')?.content ?? "{}";

/** The defaults are for Vite's dev server, where no router fills in the page. */
export const SITE: SiteSettings = { base: "", api: "/api", askForProfile: true, ...JSON.parse(given) };

/** Opens a page of the console from outside a component. */
export function goTo(path: string, options?: Parameters<typeof navigate>[1]): void {
  navigate(SITE.base + path, options);
}
