import { setTimeout as sleep } from "node:timers/promises";

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

export function addMs(date: Date, ms: number): Date {
  return new Date(date.getTime() + ms);
}

export function toSeconds(date: Date): number {
  return Math.floor(date.getTime() / 1000);
}

/** `moment` is on the scale of `performance.now()`. It checks again, since a timer can fire a millisecond early. */
export async function waitUntil(moment: number): Promise<void> {
  while (performance.now() < moment) await sleep(Math.max(1, moment - performance.now()));
}
