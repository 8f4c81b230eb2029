import { expect, onTestFinished, test, vi } from "vitest";
import { library, PASSWORD } from "../../../test-support/library.ts";
import { createClient } from "../src/index.ts";
import { hurriedTimers, memoryStorage } from "./network.ts";

/** A signed-in client that listens for `teams`, and a team that its user is not in yet. */
async function listening(live) {
  const { auth, newUser, serve } = await library();
  const [{ url }, owner, ana] = await Promise.all([serve(), newUser(), newUser()]);
  const team = await auth.teams.create({ name: "Acme", ownerId: owner.id });
  /** Is called for each list of teams that arrives, with whether it has the team. */
  const listed = vi.fn();
  async function watchedFetch(input, init) {
    const reply = await fetch(input, init);
    if (!input.includes("teams.list")) return reply;
    const text = await reply.text();
    listed(text.includes("Acme"));
    return new Response(text, reply);
  }
  const client = createClient({ url, live, storage: memoryStorage(), fetch: watchedFetch });
  onTestFinished(() => client.close());
  const heard = [];
  const login = ({ email }) => client.login({ email, password: PASSWORD });
  const listen = () => client.on("teams", (teams) => heard.push(teams.map(({ name, role }) => `${role} of ${name}`)));
  return { teams: auth.teams, teamId: team.id, owner, ana, heard, listed, login, listen };
}

test("with live events, joining, a new role and a removal each fire `teams` once", async () => {
  const { teams, teamId, ana, heard, listed, login, listen } = await listening(true);
  await login(ana);
  listen();
  await expect.poll(() => listed).toHaveBeenCalled();
  await teams.addMember(teamId, ana.id, "member");
  await expect.poll(() => heard.length).toBe(1);
  await teams.setRole(teamId, ana.id, "admin");
  await expect.poll(() => heard.length).toBe(2);
  await teams.removeMember(teamId, ana.id);
  await expect.poll(() => heard).toEqual([["member of Acme"], ["admin of Acme"], []]);
});

test("without live events, the next poll fires `teams`, also for a listener from before the sign-in", async () => {
  const { teams, teamId, ana, heard, listed, login, listen } = await listening(false);
  hurriedTimers();
  listen();
  await login(ana);
  await expect.poll(() => listed).toHaveBeenCalled();
  await teams.addMember(teamId, ana.id, "member");
  await vi.advanceTimersByTimeAsync(15_000);
  await expect.poll(() => heard).toEqual([["member of Acme"]]);
});

test("another user's sign-in does not fire `teams`, and their own change does", async () => {
  const { teams, teamId, owner, ana, heard, listed, login, listen } = await listening(true);
  await login(ana);
  listen();
  await expect.poll(() => listed).toHaveBeenCalled();
  await login(owner);
  await expect.poll(() => listed).toHaveBeenCalledWith(true);
  await teams.delete(teamId);
  await expect.poll(() => heard).toEqual([[]]);
});
