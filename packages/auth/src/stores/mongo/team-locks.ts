import { setTimeout as sleep } from "node:timers/promises";
import type { mongo } from "mongoose";
import type { Departure } from "../../parts/users/user-store.ts";
import type { Database } from "./database.ts";
import type { MemberWrite, TeamDocument } from "./team-documents.ts";
import { asRead, isMemberOf, teamsIn } from "./team-documents.ts";
import { hasIdIn } from "./user-documents.ts";

/** A live writer needs a few milliseconds. Breaking its lock is safe all the same, and only makes it try again. */
const PATIENCE_MS = 1000;
const POLL_MS = 10;

/**
 * A change to a team's members writes two documents, and we use no transactions. So a writer first locks the team, by
 * noting the planned write in the team's document. It then writes the user, on the condition that their
 * `authTeamsVersion` has not changed, and then unlocks the team.
 *
 * A reader that finds a stuck lock raises that user's version, so the noted write can no longer happen. The reader then
 * checks whether the write did happen, and unlocks in the writer's place. So safety depends on no clock, and a crash at
 * any step leaves either the old state or the new state.
 */
export class TeamLocks {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Reads a team once no write to its members is under way. */
  async readUnlocked(_id: mongo.ObjectId): Promise<TeamDocument | null> {
    let waitingFor: { version: number; since: number } | undefined;
    for (;;) {
      const team = await this.#database.read((handles, signal) => teamsIn(handles).findOne({ _id }, { signal }));
      if (!team?.write) return team;
      if (waitingFor?.version !== team.version) waitingFor = { version: team.version, since: performance.now() };
      if (performance.now() - waitingFor.since < PATIENCE_MS) await sleep(POLL_MS);
      else await this.#break(team, team.write);
    }
  }

  /** Returns the team as locked, or null when it has changed since it was read. */
  lock(team: { id: string; version: number }, write: MemberWrite): Promise<TeamDocument | null> {
    return this.#database.write((handles) =>
      teamsIn(handles).findOneAndUpdate(
        asRead(team),
        { $set: { write, isBusy: true }, $inc: { version: 1 } },
        { returnDocument: "after" },
      ),
    );
  }

  /** Call it only when the noted write has ended for certain. After an error, leave the lock to the next reader. */
  async unlock({ _id, version, write }: TeamDocument, hasHappened: boolean): Promise<void> {
    const isEmpty = write?.mayEmpty && !(await this.#findUser(isMemberOf(_id)));
    const invitations = hasHappened && write?.invitations;
    const locked = { _id, version, write: { $exists: true } };
    await this.#database.write<unknown>((handles) =>
      isEmpty
        ? teamsIn(handles).deleteOne(locked)
        : teamsIn(handles).updateOne(locked, {
            $unset: { write: "", isBusy: "" },
            ...(invitations && { $set: { invitations } }),
          }),
    );
  }

  /** Runs the deletion of a user with all of the teams that they own locked. */
  async whileLeaving<Result>(
    userId: string,
    owned: Departure["owned"],
    remove: () => Promise<Result>,
  ): Promise<Result | "changed"> {
    const locked: TeamDocument[] = [];
    for (const team of owned) {
      const document = await this.lock(team, { userId, role: null, mayEmpty: team.isOnlyMember });
      if (!document) break;
      locked.push(document);
    }
    const result = locked.length === owned.length ? await remove() : "changed";
    await Promise.all(locked.map((team) => this.unlock(team, Boolean(result) && result !== "changed")));
    return result;
  }

  async #break(team: TeamDocument, { userId, role }: MemberWrite): Promise<void> {
    const user = await this.#database.write(({ users }) =>
      users.findOneAndUpdate(hasIdIn([userId]), { $inc: { authTeamsVersion: 1 } }, { projection: { authTeams: 1 } }),
    );
    const present = user?.authTeams?.find(({ teamId }) => teamId.equals(team._id));
    await this.unlock(team, (present?.role ?? null) === role);
  }

  #findUser(filter: mongo.Document): Promise<unknown> {
    return this.#database.read(({ users }, signal) => users.findOne(filter, { projection: { _id: 1 }, signal }));
  }
}
