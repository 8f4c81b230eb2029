import { expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { freePort } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

describeEachStore("metrics", (kind) => {
  test("count requests, sign-ins, streams and webhooks, and hold no text of a user's", async () => {
    const hook = await webhookReceiver();
    hook.answer = () => 500;
    const METRICS_PORT = String(await freePort());
    const server = await (await installation({ kind, METRICS_PORT, ...hook.settings })).serve();
    const { id, email, token } = await server.newUser();
    await server.login(email, "not the password");
    await server.stream("/user/eventos", token);
    for (const path of [
      `/admin/users/${id}`,
      "/trpc/user.profile",
      "/trpc/made.up",
      "/trpc/made.up,user.profile?batch=1",
      "/made-up",
    ])
      await server.get(path, { token });
    await server.site.get("/made-up");
    await server.site.get("/API/check", { token });

    const text = await (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();
    const requests = (labels) => `eco_auth_request_duration_seconds_count{method="GET",${labels}} 1`;
    expect(text.split("\n")).toEqual(
      expect.arrayContaining([
        requests('route="/api/admin/users/:id",status="403",code="ADMIN_REQUIRED"'),
        requests('route="/api/trpc/user.profile",status="200",code="OK"'),
        requests('route="/api/check",status="200",code="OK"'),
        'eco_auth_sign_ins_total{method="password",outcome="OK"} 2',
        'eco_auth_sign_ins_total{method="password",outcome="INVALID_CREDENTIALS"} 1',
        "eco_auth_hashing_queue 0",
        "eco_auth_open_streams 1",
        "eco_auth_webhooks_waiting 2",
      ]),
    );
    expect(text).not.toMatch(new RegExp(`made.up|/API|${id}|${email}`));
    expect((await fetch(`http://127.0.0.1:${METRICS_PORT}/api/auth-config`)).status).toBe(404);
    expect(await server.stop()).toBe(0);
  });
});

test("a metrics port that is taken, or is the server's own, stops the start by name", async () => {
  const place = await installation();
  const { port } = new URL((await place.serve()).origin);
  for (const PORT of [port, String(await freePort())])
    expect(await place.cli(["serve"], { PORT, METRICS_PORT: port })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("METRICS_PORT"),
    });
});
