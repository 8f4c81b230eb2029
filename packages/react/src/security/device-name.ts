import Bowser from "bowser";
import type { Messages } from "../wording/en.ts";

/** Returns a name such as "Firefox on Android". A program that is not a browser is shown by its user agent. */
export function deviceName(userAgent: string | null, { devices }: Messages): string {
  if (!userAgent) return devices.unknown;
  const { browser, os } = Bowser.parse(userAgent);
  return browser.name && os.name ? devices.name(browser.name, os.name) : userAgent.slice(0, 40);
}
