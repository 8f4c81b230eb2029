import { httpBatchLink, type Operation, type OperationLink, type TRPCClientError } from "@trpc/client";
import { type ApiError, badReplyError, noReplyError, serverError } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { AppRouter } from "../router-types.ts";
import { fetchWithTimeout, type Send, serverTimeOf } from "./request.ts";

/** The server refuses a larger batch. */
const MAX_BATCH_SIZE = 50;
const MAX_URL_LENGTH = 8000;

export interface CallResult {
  data?: unknown;
  error?: ApiError;
  serverTime?: number;
}

/** Sends one tRPC call. It never rejects: a failure is the `error` of the result. */
export type SendCall = (op: Operation) => Promise<CallResult>;

function toFailure({ meta, shape, cause }: TRPCClientError<AppRouter>, messages: Messages): CallResult {
  const reply = meta?.response as Response | undefined;
  if (!reply) return { error: noReplyError(messages, "NETWORK", cause) };
  if (!shape?.data?.appCode) return { error: badReplyError(messages, reply.status) };
  return { error: serverError(shape, shape.data.appCode), serverTime: serverTimeOf(reply) };
}

/** Sends calls through tRPC's batch link, and adds a timeout and `ApiError`. */
export function createBatcher(baseUrl: string, send: Send, messages: Messages): SendCall {
  const createLink = (limits: { maxItems: number; maxURLLength?: number }): OperationLink<AppRouter> =>
    httpBatchLink<AppRouter>({
      ...limits,
      url: `${baseUrl}/trpc`,
      async fetch(url, init) {
        const { reply, json } = await fetchWithTimeout(send, String(url), init as RequestInit);
        // If `json()` rejected on a proxy's error page, the link would drop the reply and its status.
        return Object.assign(reply, { json: async () => json });
      },
    })({});
  const batched = createLink({ maxItems: MAX_BATCH_SIZE, maxURLLength: MAX_URL_LENGTH });
  const alone = createLink({ maxItems: 1 });

  /**
   * The link sends an aborted call if the rest of its batch is still wanted, and refuses a call that is too long
   * for a batch. Such calls get a request of their own. This throws for an input that is not JSON, which would
   * otherwise fail its whole batch.
   */
  function linkFor({ type, input, signal }: Operation): OperationLink<AppRouter> {
    const isLong = encodeURIComponent(JSON.stringify(input)).length > MAX_URL_LENGTH / 2;
    return isLong || (type === "mutation" && signal) ? alone : batched;
  }

  return (op) => {
    let abort: () => void;
    return new Promise<CallResult>((settle) => {
      abort = () => settle({ error: noReplyError(messages, "ABORTED") });
      if (op.signal?.aborted) return abort();
      const link = linkFor(op);
      op.signal?.addEventListener("abort", abort);
      // A link that sends the request is the last in its chain, and never calls `next`.
      link({ op, next: undefined as never }).subscribe({
        next: ({ result, context }) =>
          settle({ data: result.data, serverTime: serverTimeOf(context?.response as Response) }),
        error: (error) => settle(toFailure(error, messages)),
      });
    })
      .catch((cause: Error) => ({ error: noReplyError(messages, "NETWORK", cause) }))
      .finally(() => op.signal?.removeEventListener("abort", abort));
  };
}
