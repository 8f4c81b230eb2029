import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import type { Author } from "../../parts/audit/record.ts";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import type { TeamChange, TeamRecord } from "../../parts/teams/team-store.ts";
import type { Core } from "../core.ts";
import { untilWritten } from "../until-written.ts";

/**
 * Queues this process's changes to one team, so that they do not make each other start over. Safety comes from the
 * store and not from this queue, so a change waits only briefly for an earlier change that hangs.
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
  /** Without a change, nothing is written. */
  change?: TeamChange | { deletedBy: Author };
  result: Result;
}

interface Options {
  /** Returns the error for a team that does not exist. */
  missing(): AuthError;
  isDeletion?: boolean;
}

/**
 * Reads a team, calls `decide`, and writes the change that `decide` returns. If the team or one of its memberships has
 * changed meanwhile, it starts again. So whatever `decide` checked still holds at the moment of the write, on any
 * number of instances.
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
      // A conflict may be false: we may have read the team before another request's write, and the members after it.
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
    // These errors can mean "it is already done", so we answer only once the data that we read is durable.
    if (error instanceof AuthError && (error.code === "NOT_FOUND" || error.code === "NOT_A_MEMBER"))
      await users.confirmWrites();
    throw error;
  });
}
