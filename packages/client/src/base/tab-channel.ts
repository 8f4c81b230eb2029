import { browserWindow } from "./browser.ts";

/** Carries messages to the other clients of this browser: in other windows, and in this one. */
export interface Bus<Message> {
  post(message: Message): void;
  /** Stops listening. It can still post, since a sign-in may end after its client was closed. */
  close(): void;
}

const membersByScope = new WeakMap<object, Set<{ name: string; onMessage(message: never): void }>>();

export function hasChannels(): boolean {
  return Boolean(browserWindow()) && typeof BroadcastChannel === "function";
}

/** Without channels it reaches only this page's clients that have the same `scope`, which is where they keep the token. */
export function openBus<Message>(name: string, scope: object, onMessage: (message: Message) => void): Bus<Message> {
  const channel = hasChannels() ? new BroadcastChannel(name) : undefined;
  channel?.addEventListener("message", ({ data }) => onMessage(data));
  const self = { name, onMessage };
  const inThisPage = membersByScope.get(scope) ?? new Set();
  if (!channel) membersByScope.set(scope, inThisPage.add(self));
  let isClosed = false;
  return {
    post(message) {
      const outlet = channel && isClosed ? new BroadcastChannel(name) : channel;
      outlet?.postMessage(message);
      if (isClosed) outlet?.close();
      for (const other of inThisPage) {
        // Later, as a channel does, so that no listener runs inside another.
        if (other !== self && other.name === name)
          queueMicrotask(() => inThisPage.has(other) && other.onMessage(message as never));
      }
    },
    close() {
      isClosed = true;
      channel?.close();
      inThisPage.delete(self);
    },
  };
}
