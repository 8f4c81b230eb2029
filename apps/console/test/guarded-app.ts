import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { inject } from "vitest";
import { installation, launch, ROOT_FOLDER, untilAnswering } from "../../../test-support/command.ts";
import { freePort, listen, scratchFolder } from "../../../test-support/scratch.ts";

const WEBSOCKET_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const TEMP_PATHS = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);

/** For each proxy: the language of its block in the guide, the file around that block, and how to run the file. */
export const PROXIES = {
  caddy: {
    language: "caddyfile",
    wrap: (block, origin) => `{\n\tadmin off\n\tdefault_bind 127.0.0.1\n}\n${block.replace("app.example.com", origin)}`,
    args: (file) => ["run", "--adapter", "caddyfile", "--config", file],
  },
  nginx: {
    language: "nginx",
    // With no master process, killing nginx leaves no worker behind.
    wrap: (block, origin) => `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; ${TEMP_PATHS.join(" ")} server { listen ${new URL(origin).host}; ${block} } }`,
    args: (file, folder) => ["-p", folder, "-c", file, "-e", "stderr"],
  },
};

/** Accepts a WebSocket, and sends it the user's id. */
function greet({ headers }, socket) {
  const accept = createHash("sha1").update(`${headers["sec-websocket-key"]}${WEBSOCKET_GUID}`).digest("base64");
  socket.write(
    `HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
  );
  const id = Buffer.from(String(headers["x-user-id"]));
  socket.write(Buffer.from([0x81, id.length, ...id]));
}

/** An app that knows nothing of us, behind the guide's own configuration. `seen` holds the headers that reached it. */
export async function guardedApp(proxy) {
  const seen = [];
  const app = createServer(async (req, res) => {
    seen.push(req.headers);
    const { length } = await buffer(req);
    res
      .writeHead(200, { "Content-Type": "text/plain", "Cache-Control": "no-store", "X-Received": length })
      .end(`${req.headers["x-user-id"]} at ${req.url}`);
  }).on("upgrade", greet);
  const origin = `http://127.0.0.1:${await freePort()}`;
  const server = await (await installation()).serve({ BACK_URL: `${origin}/auth`, TRUST_PROXY: "1" });
  const { language, wrap, args } = PROXIES[proxy];
  const block = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s")
    .exec(readFileSync(join(ROOT_FOLDER, "docs/guides/proxy.md"), "utf8"))[1]
    .replaceAll("127.0.0.1:3000", new URL(server.origin).host)
    .replace("127.0.0.1:8080", `127.0.0.1:${await listen(app)}`);
  const cwd = scratchFolder();
  const file = join(cwd, "proxy.conf");
  writeFileSync(file, wrap(block, origin));
  await untilAnswering(launch([inject(proxy), ...args(file, cwd)], { cwd, env: { HOME: cwd } }), origin);
  return { origin, server, seen };
}
