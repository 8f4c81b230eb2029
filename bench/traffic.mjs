import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A way to the server at `uri` that counts the bytes which pass, in both directions. */
export async function countTraffic(uri) {
  const { hostname, port } = new URL(uri);
  let bytes = 0;
  const server = createServer((near) => {
    const far = connect(port, hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", ({ length }) => {
        bytes += length;
      });
      from.on("error", () => to.destroy()).pipe(to);
    }
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { uri: uri.replace(`:${port}`, `:${server.address().port}`), bytes: () => bytes };
}
