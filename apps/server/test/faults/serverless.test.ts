import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { launch } from "../../../../test-support/command.ts";
import { httpClient } from "../../../../test-support/http.ts";
import { NEW_PASSWORD, PASSWORD, SECRET } from "../../../../test-support/library.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { freePort, listen } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";

describeEachStore("a process that is frozen after each reply", (kind) => {
  test("loses no mail and no webhook, and answers a recovery before its mail has gone", async () => {
    const [place, hook, PORT] = [await storePlace(kind), await webhookReceiver(), await freePort()];
    const mails = [];
    let mailMayGo = Promise.resolve();
    const mailServer = createServer(async (req, res) => {
      const mail = await json(req);
      await mailMayGo;
      mails.push(mail);
      res.end();
    });
    const host = launch([process.execPath, fileURLToPath(new URL("frozen-host.mjs", import.meta.url))], {
      env: {
        ...place.settings,
        PORT,
        MAIL_URL: `http://127.0.0.1:${await listen(mailServer)}`,
        OPTIONS: JSON.stringify({ secret: SECRET, ...hook.options }),
      },
    });
    await expect.poll(() => host.stdout + host.stderr).toBe("listening\n");
    const api = httpClient(`http://127.0.0.1:${PORT}/api`);
    const state = () => execFileSync("ps", ["-o", "state=", "-p", host.child.pid], { encoding: "utf8" })[0];

    async function thawFor(call, afterReply) {
      host.child.kill("SIGCONT");
      const reply = await call();
      afterReply?.();
      await expect.poll(state).toBe("T");
      return reply;
    }
    const post = (path, body, afterReply) => thawFor(() => api.post(path, body), afterReply);

    const email = "ana@example.com";
    await post("/auth/enviar-codigo-registro", { nombre: "Ana", email, password: PASSWORD });
    hook.answer = () => 500;
    expect((await post("/auth/verificar-registro", { email, codigo: mails[0].code })).status).toBe(201);
    expect(hook.calls).toMatchObject([{ type: "user.created", status: 500 }]);

    // The mail server answers only once the reply has come.
    let letMailGo;
    mailMayGo = new Promise((resolve) => {
      letMailGo = resolve;
    });
    expect((await post("/user/recuperar-password", { email }, letMailGo)).status).toBe(200);
    await post("/user/restablecer-password", { email, codigo: mails[1].code, password: NEW_PASSWORD });
    expect(mails.map((mail) => mail.kind)).toEqual(["sign-up", "recovery", "notice"]);

    hook.answer = () => 204;
    await thawFor(() => api.get("/cron?later=10000"));
    expect(hook.calls).toMatchObject([{ status: 500 }, { id: hook.calls[0].id, status: 204 }]);
    const store = await place.open();
    expect((await store.webhooks.backlog()).count).toBe(0);

    await post("/user/recuperar-password", { email: "nobody@example.com" });
    await thawFor(() => api.get("/cron?later=7200000"));
    expect(await store.codes.find({ purpose: "recovery", email: "nobody@example.com" })).toBe(null);
  });
});
