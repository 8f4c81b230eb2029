import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import type { Author } from "../../parts/audit/record.ts";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import type { TeamChange, TeamRecord } from "../../parts/teams/team-store.ts";
import type { Core } from "../core.ts";

const MAX_PAUSE_MS = 25;

/** Runs `attempt` until it gives something else than `"changed"`, which means that another write came first. */
export async function untilWritten<Result>(attempt: () => Promise<Result | "changed">): Promise<Result> {
  const endsAt = performance.now() + STORE_DEADLINE_MS;
  for (;;) {
    const result = await attempt();
    if (result !== "changed") return result;
    if (performance.now() > endsAt) throw new AuthError("UNAVAILABLE", { cause: new Error("the team kept changing") });
    await sleep(Math.random() * MAX_PAUSE_MS);
  }
}

/**
 * The changes that one process makes to one team take turns, so that they do not make each other start over. The store
 * is what keeps them safe, so a change waits only a moment for one that hangs.
 */
async function inTurn<Result>({ teamTurns }: Core, teamId: string, work: () => Promise<Result>): Promise<Result> {
  const earlier = teamTurns.get(teamId);
  const turn = earlier
    ? Promise.race([earlier, sleep(STORE_DEADLINE_MS / 5, null, { ref: false })]).then(work)
    : work();
  const ended = turn.catch(() => {});
  teamTurns.set(teamId, ended);
  return turn.finally(() => teamTurns.get(teamId) === ended && teamTurns.delete(teamId));
}

export interface Decision<Result> {
  /** Nothing is written without one. */
  change?: TeamChange | { deletedBy: Author };
  result: Result;
}

interface Options {
  /** The error for a team that does not exist. */
  missing(): AuthError;
  isDeletion?: boolean;
}

/**
 * Writes what `decide` makes of a team. If the team or any of its memberships has changed meanwhile, it reads and decides
 * again. So what `decide` checks of them holds at the moment of the write, on any number of instances.
 */
export function reviseTeam<Result>(
  core: Core,
  givenId: string,
  { missing, isDeletion }: Options,
  decide: (team: TeamRecord) => Promise<Decision<Result>>,
): Promise<Result> {
  const { teams, users } = core.store;
  const id = parseId(givenId);

  async function attempt(): Promise<Result | "changed"> {
    const team = id && (await teams.find(id));
    if (!team || (team.isEnding && !isDeletion)) throw missing();
    const decision = await decide(team).catch(async (error: unknown) => {
      // A conflict may come from reading the team before a rival's write and its members after it.
      const isConflict = error instanceof AuthError && error.status === 409;
      if (isConflict && (await teams.find(team.id))?.version !== team.version) return null;
      throw error;
    });
    if (!decision) return "changed";
    const { change, result } = decision;
    if (!change) await users.confirmWrites();
    else if (!(await ("deletedBy" in change ? teams.delete(team, change.deletedBy) : teams.change(team, change))))
      return "changed";
    return result;
  }

  return inTurn(core, id ?? "", () => untilWritten(attempt)).catch(async (error: unknown) => {
    // These can mean "it is already done", so they wait until what was read is durable.
    if (error instanceof AuthError && (error.code === "NOT_FOUND" || error.code === "NOT_A_MEMBER"))
      await users.confirmWrites();
    throw error;
  });
}
