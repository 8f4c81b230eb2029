import { onTestFinished, vi } from "vitest";

/** Timers run as usual until the test ends, and can be hurried. */
export function hurriedTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true, advanceTimeDelta: 2 });
  onTestFinished(() => vi.useRealTimers());
}

/** With `isAsync` every call answers later, as React Native's storages do. */
export function memoryStorage({ isAsync = false, items = new Map() } = {}) {
  const answer = (work) => (isAsync ? new Promise((resolve) => setImmediate(() => resolve(work()))) : work());
  return {
    items,
    getItem: (key) => answer(() => items.get(key) ?? null),
    setItem: (key, value) => answer(() => void items.set(key, value)),
    removeItem: (key) => answer(() => void items.delete(key)),
  };
}

/**
 * A `fetch` whose requests, replies and events each wait in `held` while `holds` says so, until the test passes or
 * drops them. Events keep their order within one stream, as TCP does.
 */
export function slowNetwork() {
  const network = { held: [], holds: () => false, onTheWire: 0, fetch: slowFetch, open };

  function gate(packet, signal) {
    if (!network.holds(packet)) return undefined;
    return new Promise((resolve, reject) => {
      const leave = (settle) => () => {
        network.held = network.held.filter((other) => other !== waiting);
        settle(new TypeError("fetch failed"));
      };
      const waiting = { ...packet, pass: leave(resolve), drop: leave(reject) };
      network.held.push(waiting);
      signal?.addEventListener("abort", waiting.drop);
    });
  }

  async function slowFetch(url, init) {
    await gate({ leg: "request", url }, init.signal);
    network.onTheWire++;
    const reply = await fetch(url, init).finally(() => network.onTheWire--);
    if (reply.headers.get("content-type").includes("event-stream")) {
      const slowly = new TransformStream({
        transform: async (chunk, out) => {
          await gate({ leg: "event", url }, init.signal);
          out.enqueue(chunk);
        },
      });
      return new Response(reply.body.pipeThrough(slowly), reply);
    }
    const text = await reply.text();
    await gate({ leg: "reply", url, status: reply.status, sentWith: new Headers(init.headers) }, init.signal);
    return new Response(text, reply);
  }

  function open() {
    network.holds = () => false;
    for (const { pass } of network.held) pass();
  }

  return network;
}
