import { expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { importPeople, writePeople } from "./people.ts";

/** Makes the command stop itself after every 10 ms of work, so that it cannot finish before the test has looked. */
const IN_STEPS = `const step = () => setTimeout(() => { process.kill(process.pid, "SIGSTOP"); step(); }, 10).unref(); step();`;

describeEachStore("SIGKILL", (kind) => {
  test("during concurrent writes, again and again, loses nothing that was acknowledged", async () => {
    const place = await installation({ kind });
    const waiting = await importPeople(place, 1000);
    const acknowledged = new Map();
    for (let round = 0; round < 6; round++) {
      const server = await place.serve();
      // The admin signs in first, or the sign-outs alone could reach the kill.
      await server.asRoot("GET", "/user/perfil");
      const killAt = acknowledged.size + 20 + round * 7;
      await times(8, async (writer) => {
        for (;;) {
          const { id, token } = waiting.pop();
          const write =
            writer % 2 ? server.asRoot("PATCH", `/admin/users/${id}/ban`) : server.post("/auth/logout", {}, { token });
          const reply = await write.catch(() => null);
          if (!reply) return;
          expect(reply.status).toBe(200);
          acknowledged.set(token, writer % 2 ? "USER_BANNED" : "TOKEN_INVALID");
          if (acknowledged.size === killAt) server.stop("SIGKILL");
        }
      });
      await server.run.exit;
    }
    const server = await place.serve();
    expect(acknowledged.size).toBeGreaterThan(200);
    for (const [token, code] of acknowledged) expect((await server.profile(token)).code).toBe(code);
  });

  test("during an import leaves a store that a second run completes", async () => {
    const place = await installation({ kind });
    const { users } = await place.open();
    const count = () => users.count({ now: new Date(), q: "person" });
    writePeople(place, 20_000);
    const first = place.start(["users", "import", "people.csv"], {
      NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(IN_STEPS)}`,
    });
    async function countOrGoOn() {
      const written = await count();
      if (written === 0) first.child.kill("SIGCONT");
      return written;
    }
    await expect.poll(countOrGoOn, { timeout: 45_000, interval: 5 }).toBeGreaterThan(0);
    first.child.kill("SIGKILL");
    expect(await first.exit).toBe(null);
    expect(await count()).toBeLessThan(20_000);
    expect((await place.cli(["users", "import", "people.csv"])).code).toBe(0);
    expect(await count()).toBe(20_000);
  });
});
