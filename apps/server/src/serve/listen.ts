import { once } from "node:events";
import type { Server } from "node:http";
import { describeError } from "@eco-it/auth/internal";

/** `prefix` is what the names of the two settings start with. */
export async function listen(server: Server, host: string, port: number, prefix = ""): Promise<void> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), "listening");
  } catch (error) {
    const isBusy = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    if (isBusy) throw new Error(`Port ${port} is in use on ${host}. Stop what holds it, or set ${prefix}PORT`);
    throw new Error(`Cannot listen on ${host}:${port}; check ${prefix}HOST and ${prefix}PORT: ${describeError(error)}`);
  }
}
