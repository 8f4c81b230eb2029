import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../../../test-support/command.ts";
import { googleStandIn, googleVisitor } from "../../../../test-support/google.ts";
import { PASSWORD } from "../../../../test-support/library.ts";
import { listen, scratchFolder, times } from "../../../../test-support/scratch.ts";

function openSocket(server, sent) {
  const socket = connect(new URL(server.origin).port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => socket.destroy());
  socket.write(sent);
  return socket;
}

/**
 * A server whose hashing can be held up, so that its queue fills however fast the machine hashes. On SIGUSR2, each of
 * the four threads of Node's pool waits to open a named pipe, until the test opens the other end.
 */
async function serverWithHeldHashing() {
  const pipe = join(scratchFolder(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const preload = `import { closeSync, open } from "node:fs";
    process.on("SIGUSR2", () => {
      for (let thread = 0; thread < 4; thread++) open(${JSON.stringify(pipe)}, (_error, file) => closeSync(file));
      console.error("hashing is held");
    });`;
  const server = await startServer({ NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` });

  async function hold() {
    server.run.stderr = "";
    server.run.child.kill("SIGUSR2");
    await expect.poll(() => server.run.stderr).toContain("hashing is held");
  }

  async function releaseUntil(done) {
    const file = openSync(pipe, "r+");
    return done.finally(() => closeSync(file));
  }

  return { server, hold, releaseUntil };
}

test("a mail server, a Google and clients that hang each get an error, and others are served meanwhile", async () => {
  const greetsThenHangs = createServer((socket) => socket.write("220 hello\r\n"));
  const stopsMidReply = createHttpServer((_req, res) => res.write('{"access_token":'));
  const server = await startServer({
    ...(await googleStandIn()).settings,
    // A time-out must outlast garbage collection.
    NODE_OPTIONS: "--expose-gc --import=data:text/javascript,setInterval(gc,500).unref()",
    GOOGLE_TOKEN_URL: `http://127.0.0.1:${await listen(stopsMidReply)}/token`,
    SMTP_URL: `smtp://127.0.0.1:${await listen(greetsThenHangs)}`,
  });
  const ana = await server.newUser();
  const head = "POST /api/auth/login HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";

  const peersReached = Promise.all([once(greetsThenHangs, "connection"), once(stopsMidReply, "request")]);
  const start = performance.now();
  const hanging = Promise.all([
    server.post("/auth/enviar-codigo-registro", { nombre: "Eva", email: "eva@example.com", password: PASSWORD }),
    googleVisitor(server).signIn(),
    times(50, (n) => text(openSocket(server, n % 2 ? head : `${head}Content-Length: 99\r\n\r\n{`))),
  ]);
  await peersReached;
  const served = Promise.all([
    server.profile(ana.token),
    server.login(ana.email, PASSWORD),
    server.post("/user/recuperar-password", ana),
  ]);
  expect((await Promise.race([served, hanging])).map(({ status }) => status)).toEqual([200, 200, 200]);

  const [signUp, google, slowSenders] = await hanging;
  expect(performance.now() - start).toBeLessThan(25_000);
  expect([signUp.code, google.code]).toEqual(["UNAVAILABLE", "GOOGLE_FAILED"]);
  for (const reply of slowSenders) expect(reply).toMatch(/^HTTP\/1.1 408 Request Timeout/);
});

test("a client that never reads its stream holds up neither other streams nor the stop", async () => {
  const server = await startServer();
  const ana = await server.newUser();
  for (const path of ["user/eventos", "trpc/user.events"]) {
    const request = `GET /api/${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${ana.token}\r\n\r\n`;
    // The first bytes show that the stream is open. They stay unread.
    await once(openSocket(server, request).pause(), "readable");
  }
  const { events } = await server.stream("/user/eventos", ana.token);
  await server.asRoot("PATCH", `/admin/users/${ana.id}/role`, { rol: "admin" });
  await expect.poll(() => events).toContainEqual({ type: "role", rol: "admin" });
  const start = performance.now();
  expect(await server.stop()).toBe(0);
  expect(performance.now() - start).toBeLessThan(5000);
});

test("a flood of logins overflows into 503s with Retry-After, while reads go on and memory stays flat", {
  timeout: 180_000,
}, async () => {
  const { server, hold, releaseUntil } = await serverWithHeldHashing();
  // A login counts as a guess until it is judged, so the flood stays below the limit of each address.
  const users = await times(10, () => server.newUser());
  const [ana] = users;
  const megabytes = () => execFileSync("ps", ["-o", "rss=", "-p", server.run.child.pid]) / 1024;
  const afterWave = [];
  for (let wave = 0; wave < 5; wave++) {
    await hold();
    let answered = 0;
    const flood = times(600, (n) => server.login(users[n % users.length].email, PASSWORD).finally(() => answered++));
    // Nothing can be hashed, so only the logins that overflow the queue are answered.
    await expect.poll(() => answered, { timeout: 60_000 }).toBeGreaterThan(400);
    expect((await server.profile(ana.token)).status).toBe(200);
    const answers = (await releaseUntil(flood)).map(({ status, headers }) => `${status} ${headers.get("retry-after")}`);
    expect(new Set(answers)).toEqual(new Set(["200 null", "503 2"]));
    afterWave.push(megabytes());
  }
  expect(afterWave[4] - afterWave[1]).toBeLessThan(60);
  expect((await server.login(ana.email, PASSWORD)).status).toBe(200);
});
