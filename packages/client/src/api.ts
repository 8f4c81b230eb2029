import { createTRPCClient, httpBatchLink, splitLink, type TRPCClient, type TRPCLink } from "@trpc/client";
import type { Send } from "./credentials.ts";
import { badReply } from "./errors.ts";
import { liveEventsLink } from "./live-events.ts";
import type { Messages } from "./messages.ts";
import type { AppRouter } from "./router-types.ts";

/** The server's limit. */
const MAX_BATCH_SIZE = 50;
const MAX_URL_LENGTH = 8000;

export function createApi(
  baseUrl: string,
  send: Send,
  messages: Messages,
  sessionLink: TRPCLink<AppRouter>,
): TRPCClient<AppRouter> {
  const url = `${baseUrl}/trpc`;

  /** tRPC would report a proxy's error page as a syntax error with no status. */
  async function sendForJson(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const reply = await send(String(input), init);
    if (reply.headers.get("Content-Type")?.includes("json")) return reply;
    reply.body?.cancel().catch(() => {});
    throw badReply(messages, reply.status);
  }

  return createTRPCClient<AppRouter>({
    links: [
      sessionLink,
      splitLink({
        condition: ({ type }) => type === "subscription",
        true: liveEventsLink(baseUrl, send),
        false: httpBatchLink({ url, fetch: sendForJson, maxItems: MAX_BATCH_SIZE, maxURLLength: MAX_URL_LENGTH }),
      }),
    ],
  });
}
