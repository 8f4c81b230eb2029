import { createServer, type ServerResponse } from "node:http";
import { type Inspection, inspect } from "@eco-it/auth/internal";
import type { Request } from "express";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Installation } from "../installation.ts";
import { listen } from "./listen.ts";

const BUCKETS_S = [0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 5];

/** The pattern that matched, and never the path that was sent. */
function routeOf({ routeName }: Inspection, { method, originalUrl = "", route }: Request): string {
  const ofLibrary = /^\/api\//i.test(originalUrl) && routeName(method, originalUrl.slice("/api".length));
  if (ofLibrary) return `/api${ofLibrary}`;
  return typeof route?.path === "string" ? route.path : "other";
}

function registerState(registry: Registry, { auth, store }: Installation): void {
  const state = inspect(auth);
  const registers = [registry];

  function gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const metric: Gauge = new Gauge({
      name: `eco_auth_${name}`,
      help,
      registers,
      // A store that is down must not take the other figures with it.
      collect: async () => metric.set(await Promise.resolve(read()).catch(() => Number.NaN)),
    });
  }

  gauge("hashing_queue", "Passwords that wait to be hashed", state.waitingHashes);
  gauge("open_streams", "Event streams and watches that are open", state.openStreams);
  gauge(
    "webhooks_waiting",
    "Webhooks in the store, for all instances",
    async () => (await store.webhooks.backlog()).count,
  );
  gauge("webhooks_oldest_seconds", "The age of the oldest of them", async () => {
    const { oldest } = await store.webhooks.backlog();
    return oldest ? (Date.now() - oldest.getTime()) / 1000 : 0;
  });
  new Counter({
    name: "eco_auth_sign_ins_total",
    help: "Sign-ins, by method and by the code that they ended with",
    labelNames: ["method", "outcome"],
    registers,
    collect() {
      this.reset();
      for (const { count, ...labels } of state.signIns()) this.inc(labels, count);
    },
  });
}

/** Serves Prometheus text on a port of its own. Returns what records a reply of the main server. */
export async function serveMetrics(
  installation: Installation,
  host: string,
  port: number,
): Promise<(res: ServerResponse, ms: number) => void> {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  registerState(registry, installation);
  const durations = new Histogram({
    name: "eco_auth_request_duration_seconds",
    help: "Requests and their times. The code is X-Error-Code, or OK",
    labelNames: ["method", "route", "status", "code"],
    buckets: BUCKETS_S,
    registers: [registry],
  });

  const server = createServer(async (req, res) => {
    if (req.url?.split("?", 1)[0] !== "/metrics") return res.writeHead(404).end();
    const text = await registry.metrics().catch(() => null);
    return res.writeHead(text ? 200 : 500, { "Content-Type": registry.contentType }).end(text);
  });
  await listen(server, host, port, "METRICS_");

  const inspection = inspect(installation.auth);
  return (res, ms) => {
    const labels = {
      method: res.req.method,
      route: routeOf(inspection, res.req as Request),
      status: res.headersSent ? res.statusCode : "left",
      code: String(res.getHeader("X-Error-Code") ?? "OK"),
    };
    durations.observe(labels, ms / 1000);
  };
}
