import { browserWindow } from "../base/browser.ts";
import { hasChannels, openBus } from "../base/tab-channel.ts";
import type { OnEvent } from "./event-stream.ts";

const BEAT_MS = 500;
/** A holder that has been silent this long is frozen. */
const TAKE_OVER_MS = 2500;
/** How long a newcomer without locks listens for a holder. It is spread, so that ten do not start at once. */
const LISTEN_MS = 150;

type Heard = Parameters<OnEvent>;

interface Message {
  /** A holder's beat: since when it has held the stream. Of two holders, the later one stays. */
  since?: number;
  /** With a beat, the last event that said whether the stream is open. Without, a new event. */
  heard?: Heard;
  /** Neither: a newcomer asks for a beat, or the holder leaves. */
  hasLeft?: true;
}

/** The time for which one follower holds the stream. */
interface Term {
  since: number;
  stop: AbortController;
  heard?: Heard;
}

/**
 * A browser allows six HTTP/1.1 connections to a host, so of all who follow the stream `name`, one holds it and
 * passes its events on. A lock chooses the holder at once. Beats find one that has frozen, and stand in for the lock
 * on plain http.
 */
export function shareStream(
  name: string,
  scope: object,
  signal: AbortSignal,
  follow: (signal: AbortSignal, onEvent: OnEvent) => void,
  onEvent: OnEvent,
): void {
  const page = browserWindow();
  const locks = hasChannels() ? page?.navigator.locks : undefined;
  let held: Term | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasHeard = false;

  function after(ms: number, work: () => void): void {
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(work, ms);
  }

  function pass(heard: Heard): void {
    hasHeard = true;
    onEvent(...heard);
  }

  function beat(): void {
    bus.post({ since: held?.since, heard: held?.heard });
    after(BEAT_MS, beat);
  }

  function hold(): void {
    if (held || signal.aborted) return;
    const term: Term = { since: Date.now() + Math.random(), stop: new AbortController() };
    held = term;
    beat();
    follow(term.stop.signal, (...heard) => {
      if (heard[0].type !== "role") term.heard = heard;
      bus.post({ heard });
      pass(heard);
    });
  }

  function stepDown(ms: number): void {
    held?.stop.abort();
    held = undefined;
    after(ms + Math.random() * LISTEN_MS, hold);
  }

  function leave(): void {
    if (held) bus.post({ hasLeft: true });
    stepDown(TAKE_OVER_MS);
  }

  const bus = openBus<Message>(name, scope, ({ since, heard, hasLeft }) => {
    if (since && !(held && held.since > since)) stepDown(TAKE_OVER_MS);
    else if (held && !heard) beat();
    else if (hasLeft) stepDown(locks ? LISTEN_MS : 0);
    if (heard && !(since && hasHeard)) pass(heard);
  });

  page?.addEventListener("pagehide", leave, { signal });
  page?.document.addEventListener("freeze", leave, { signal });
  const left = new Promise<void>((resolve) =>
    signal.addEventListener("abort", () => {
      leave();
      bus.close();
      resolve();
    }),
  );
  bus.post({});
  if (hasChannels()) stepDown(locks ? TAKE_OVER_MS : LISTEN_MS);
  else after(0, hold);
  locks?.request(name, { signal }, () => Promise.resolve(hold()).then(() => left)).catch(() => {});
}
