import { createConnection } from "mongoose";
import { expect, inject } from "vitest";
import { launch } from "../../../../test-support/command.ts";
import { freePort, scratchFolder, times } from "../../../../test-support/scratch.ts";

/** A mongod of this test's own, to kill, freeze and start again on the same files. */
export async function ownMongod(...flags) {
  const port = await freePort();
  const args = [
    "--dbpath",
    scratchFolder(),
    "--port",
    port,
    "--bind_ip",
    "127.0.0.1",
    "--nounixsocket",
    "--wiredTigerCacheSizeGB",
    "0.25",
    ...flags,
  ];
  const host = `127.0.0.1:${port}`;
  let run;
  const mongod = {
    host,
    async start() {
      run = launch([inject("mongod"), ...args]);
      await expect.poll(() => run.stdout.includes("Waiting for connections"), { timeout: 60_000 }).toBe(true);
    },
    signal: (name) => run.child.kill(name),
    async kill() {
      run.child.kill("SIGKILL");
      await run.exit;
    },
    async command(command) {
      const connection = await createConnection(`mongodb://${host}/admin?directConnection=true`).asPromise();
      return connection.db.command(command).finally(() => connection.close());
    },
  };
  await mongod.start();
  return mongod;
}

export async function replicaSet(size = 3, { electionTimeoutMillis = 2000 } = {}) {
  const members = await times(size, () => ownMongod("--replSet", "rs"));
  const settings = { electionTimeoutMillis, heartbeatIntervalMillis: 500 };
  await members[0].command({
    replSetInitiate: { _id: "rs", members: members.map(({ host }, _id) => ({ _id, host })), settings },
  });
  // The first election would otherwise wait out the whole timeout.
  await expect.poll(() => members[0].command({ replSetStepUp: 1 }), { timeout: 60_000, interval: 500 }).toBeTruthy();
  const states = () => Promise.all(members.map((member) => member.command({ hello: 1 })));
  const isFormed = async () =>
    (await states()).every(({ primary, secondary, isWritablePrimary }) => primary && (secondary || isWritablePrimary));
  await expect.poll(isFormed, { timeout: 60_000, interval: 200 }).toBe(true);
  return {
    members,
    hosts: members.map(({ host }) => host).join(","),
    primary: async () => members[(await states()).findIndex(({ isWritablePrimary }) => isWritablePrimary)],
  };
}
