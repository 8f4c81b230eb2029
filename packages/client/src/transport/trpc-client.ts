import { createTRPCClient, type TRPCClient, type TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import type { LiveEvents } from "../live/live-events.ts";
import type { AppRouter } from "../router-types.ts";
import type { SendCall } from "./batches.ts";

/**
 * Builds `client.api`. The router's only subscription, `user.events`, uses the stream that all tabs share. tRPC's
 * subscription link would open another connection, and it never reconnects after a proxy's error page.
 */
export function createTrpcClient(call: SendCall, events: LiveEvents): TRPCClient<AppRouter> {
  const link: TRPCLink<AppRouter> =
    () =>
    ({ op }) =>
      observable((observer) => {
        const stop = new AbortController();
        if (op.type === "subscription") {
          op.signal?.addEventListener("abort", () => observer.complete());
          events.subscribe(
            stop.signal,
            (data) => {
              if (data.type === "teams") return;
              if (data.type === "ready") observer.next({ result: { type: "started" } });
              observer.next({ result: { type: "data", data } });
              if (data.type !== "ready" && data.type !== "role") observer.complete();
            },
            (error) => observer.error(error),
          );
        } else {
          call(op).then(({ data, error }) => {
            if (error) return observer.error(error);
            observer.next({ result: { type: "data", data } });
            observer.complete();
          });
        }
        return () => stop.abort();
      });
  return createTRPCClient<AppRouter>({ links: [link] });
}
