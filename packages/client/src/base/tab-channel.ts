import { browserWindow } from "./browser.ts";

/** Carries messages to the other clients of this browser, in other tabs and in this tab. */
export interface TabChannel<Message> {
  post(message: Message): void;
  /** Stops listening. `post` still works afterwards, because a sign-in may end after its client was closed. */
  close(): void;
}

const membersByScope = new WeakMap<object, Set<{ name: string; onMessage(message: never): void }>>();

export function hasBroadcastChannel(): boolean {
  return Boolean(browserWindow()) && typeof BroadcastChannel === "function";
}

function openBroadcastChannel<Message>(name: string, onMessage: (message: Message) => void): TabChannel<Message> {
  let listening: BroadcastChannel | undefined = new BroadcastChannel(name);
  listening.addEventListener("message", ({ data }) => onMessage(data));
  return {
    post(message) {
      const channel = listening ?? new BroadcastChannel(name);
      channel.postMessage(message);
      if (!listening) channel.close();
    },
    close() {
      listening?.close();
      listening = undefined;
    },
  };
}

/** Without `BroadcastChannel`, messages reach only the clients in this page or process that have the same `scope`. */
export function openTabChannel<Message>(
  name: string,
  scope: object,
  onMessage: (message: Message) => void,
): TabChannel<Message> {
  if (hasBroadcastChannel()) return openBroadcastChannel(name, onMessage);
  const self = { name, onMessage };
  const members = membersByScope.get(scope) ?? new Set();
  membersByScope.set(scope, members.add(self));
  return {
    post(message) {
      for (const other of members) {
        // Delivery is deferred, as with `BroadcastChannel`, so that no listener runs inside another listener.
        if (other !== self && other.name === name)
          queueMicrotask(() => members.has(other) && other.onMessage(message as never));
      }
    },
    close: () => void members.delete(self),
  };
}
