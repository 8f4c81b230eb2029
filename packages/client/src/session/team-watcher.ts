import type { Session, Team } from "./session.ts";

/**
 * Returns what checks the user's teams, and fires the `teams` event if they differ from last time. It runs after every
 * refresh, so it also catches a change that happened while the tab was hidden or the event stream was down.
 */
export function createTeamCheck(session: Session, listTeams: () => Promise<{ teams: Team[] }>): () => void {
  let known: { userId: string; json: string } | undefined;
  let started = 0;
  let applied = 0;

  return () => {
    const userId = session.state.user?.id;
    if (!userId || !session.events.has("teams")) return;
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
  };
}
