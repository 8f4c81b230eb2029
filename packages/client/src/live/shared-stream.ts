import { browserWindow } from "../base/browser.ts";
import { hasBroadcastChannel, openTabChannel } from "../base/tab-channel.ts";
import type { OnEvent } from "./event-stream.ts";
import { isStatus } from "./event-stream.ts";

const HEARTBEAT_MS = 500;
/** A leader that sends no heartbeat for this long is taken to be frozen. */
const TAKE_OVER_MS = 2500;
/** Without Web Locks, a new client waits this long for a leader to answer. */
const DISCOVERY_MS = 150;

type TimedEvent = Parameters<OnEvent>;

/**
 * A tab that runs release 0.2.0 sends and reads these messages too, so the field names must stay.
 * An empty message comes from a new client, and asks the leader for a heartbeat.
 */
interface Message {
  /** Marks a heartbeat, and says when its sender became the leader. Of two leaders, the later one stays. */
  since?: number;
  /** A new event. In a heartbeat it repeats the last event that said whether the stream is open. */
  heard?: TimedEvent;
  /** The leader has closed the stream. */
  hasLeft?: true;
}

interface Leadership {
  since: number;
  stream: AbortController;
  lastStatus?: TimedEvent;
}

/**
 * Elects one leader among the clients that want the stream `name`. The leader opens the stream and forwards its
 * events, because a browser allows only six HTTP/1.1 connections to a host.
 *
 * A Web Lock picks the leader at once. Heartbeats replace a leader that has frozen with the lock in hand. They also
 * run the whole election on plain http, which has no Web Locks.
 */
export function shareStream(
  name: string,
  scope: object,
  signal: AbortSignal,
  openStream: (signal: AbortSignal, onEvent: OnEvent) => void,
  onEvent: OnEvent,
): void {
  const page = browserWindow();
  const locks = hasBroadcastChannel() ? page?.navigator.locks : undefined;
  let leadership: Leadership | undefined;
  /** A leader's timer sends the next heartbeat. Any other client's timer takes over the stream. */
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasDelivered = false;

  function schedule(ms: number, work: () => void): void {
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(work, ms);
  }

  function deliver(event: TimedEvent): void {
    hasDelivered = true;
    onEvent(...event);
  }

  function sendHeartbeat(): void {
    channel.post({ since: leadership?.since, heard: leadership?.lastStatus });
    schedule(HEARTBEAT_MS, sendHeartbeat);
  }

  function becomeLeader(): void {
    if (leadership || signal.aborted) return;
    const own: Leadership = { since: Date.now() + Math.random(), stream: new AbortController() };
    leadership = own;
    sendHeartbeat();
    openStream(own.stream.signal, (...event) => {
      if (isStatus(event[0])) own.lastStatus = event;
      channel.post({ heard: event });
      deliver(event);
    });
  }

  /** Stops leading, and takes over after `ms` without a heartbeat. The random part keeps tabs from doing so together. */
  function standBy(ms: number): void {
    leadership?.stream.abort();
    leadership = undefined;
    schedule(ms + Math.random() * DISCOVERY_MS, becomeLeader);
  }

  function resign(): void {
    if (leadership) channel.post({ hasLeft: true });
    standBy(TAKE_OVER_MS);
  }

  const channel = openTabChannel<Message>(name, scope, ({ since, heard, hasLeft }) => {
    if (since && !(leadership && leadership.since > since)) standBy(TAKE_OVER_MS);
    else if (leadership && !heard) sendHeartbeat();
    else if (hasLeft) standBy(locks ? DISCOVERY_MS : 0);
    // The event in a heartbeat is only for a client that has had no event yet.
    if (heard && !(since && hasDelivered)) deliver(heard);
  });

  page?.addEventListener("pagehide", resign, { signal });
  page?.document.addEventListener("freeze", resign, { signal });
  const aborted = new Promise<void>((resolve) =>
    signal.addEventListener("abort", () => {
      resign();
      channel.close();
      resolve();
    }),
  );
  channel.post({});
  if (hasBroadcastChannel()) standBy(locks ? TAKE_OVER_MS : DISCOVERY_MS);
  else schedule(0, becomeLeader);
  locks?.request(name, { signal }, () => Promise.resolve(becomeLeader()).then(() => aborted)).catch(() => {});
}
