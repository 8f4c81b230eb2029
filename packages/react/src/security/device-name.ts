import Bowser from "bowser";
import type { Messages } from "../wording/en.ts";

/** Such as "Firefox on Android". A program that is no browser shows under the name that it gave. */
export function deviceName(userAgent: string | null, { devices }: Messages): string {
  if (!userAgent) return devices.unknown;
  const { browser, os } = Bowser.parse(userAgent);
  return browser.name && os.name ? devices.name(browser.name, os.name) : userAgent.slice(0, 40);
}
