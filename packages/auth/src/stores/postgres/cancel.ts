import { connect } from "node:net";
import type { ClientBase } from "pg";
import { z } from "zod";

const CANCEL_REQUEST = 80_877_102;
const GIVE_UP_MS = 500;

const backend = z.object({ host: z.string(), port: z.number(), processID: z.int(), secretKey: z.int() });

/**
 * Asks the server to stop this connection's query, and resolves when the server has the request or we give up. Closing
 * the connection is not enough: a session that waits for a lock does not notice, and such sessions would fill the
 * server.
 */
export function cancelQuery(client: ClientBase): Promise<void> {
  const { data } = backend.safeParse(client);
  if (!data) return Promise.resolve();
  const { host, port, processID, secretKey } = data;
  const request = Buffer.alloc(16);
  for (const [index, word] of [request.length, CANCEL_REQUEST, processID, secretKey].entries())
    request.writeInt32BE(word, index * 4);

  return new Promise((resolve) => {
    const socket = host.startsWith("/") ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    socket.setTimeout(GIVE_UP_MS, () => socket.destroy());
    socket.on("error", () => {}).on("close", () => resolve());
    socket.resume().write(request);
  });
}
