import { expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { importPeople } from "./people.ts";

describeEachStore("webhooks under SIGKILL", (kind) => {
  test("all arrive for what was acknowledged, with two instances and a receiver that sometimes fails", async () => {
    let seed = 2040;
    function random(below) {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % below;
    }
    const hook = await webhookReceiver();
    hook.answer = () => (random(5) === 0 ? 500 : 204);
    const place = await installation({ kind, ...hook.settings });
    const waiting = await importPeople(place, 600);
    const servers = [await place.serve(), await place.serve()];
    const acknowledged = [];
    for (let round = 0; round < 4; round++) {
      const victim = servers[round % 2];
      const killAt = acknowledged.length + 15 + random(25);
      await times(6, async (writer) => {
        while (!victim.run.child.killed) {
          const { id } = waiting.pop();
          const reply = await servers[writer % 2].asRoot("PATCH", `/admin/users/${id}/ban`).catch(() => null);
          if (reply?.status === 200 && acknowledged.push(id) === killAt) victim.stop("SIGKILL");
        }
      });
      servers[round % 2] = await place.serve();
    }
    hook.answer = () => 204;

    const { webhooks } = await place.open();
    await expect.poll(async () => (await webhooks.backlog()).count, { timeout: 45_000 }).toBe(0);
    const delivered = new Set(hook.calls.filter(({ status }) => status === 204).map(({ data }) => data.usuario.id));
    expect(acknowledged.length).toBeGreaterThanOrEqual(60);
    expect(acknowledged.filter((id) => !delivered.has(id))).toEqual([]);
  }, 90_000);
});
