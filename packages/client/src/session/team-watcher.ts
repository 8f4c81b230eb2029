import type { Session, Team } from "./session.ts";

export interface TeamWatcher {
  /**
   * Reads the user's teams, and fires the `teams` event if they differ from last time. It runs after every refresh, so
   * it also catches a change that happened while the tab was hidden or the event stream was down.
   */
  check(): void;
  /** Reads the teams of a user who has just signed in, so that the next check has a list to compare with. */
  update(): void;
}

export function createTeamWatcher(session: Session, listTeams: () => Promise<{ teams: Team[] }>): TeamWatcher {
  let checkedUserId: string | undefined;
  let known: { userId: string; json: string } | undefined;
  let started = 0;
  let applied = 0;

  function check(): void {
    const userId = session.state.user?.id;
    if (!userId || !session.events.has("teams")) return;
    checkedUserId = userId;
    const turn = ++started;
    listTeams().then(
      ({ teams }) => {
        if (turn < applied || userId !== session.state.user?.id) return;
        const [before, json] = [known, JSON.stringify(teams)];
        applied = turn;
        known = { userId, json };
        if (before?.userId === userId && before.json !== json) session.events.emit("teams", teams);
      },
      // The next refresh tries again.
      () => {},
    );
  }

  return {
    check,
    update() {
      if (session.state.user?.id !== checkedUserId) check();
    },
  };
}
