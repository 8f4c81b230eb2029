import { ApiKeys, TeamSettings, TeamSwitcher, UserMenu, useAuth, useTeams } from "@eco-it/react";
import type { ReactElement } from "react";
import { Board } from "./board.tsx";

/** The team is in the URL and nowhere else, so two tabs can work in two teams. */
export function openTeam(teamId: string): void {
  location.assign(`/?team=${teamId}`);
}

export function Workspace(): ReactElement | null {
  const { user } = useAuth();
  const { teams, error } = useTeams();
  const query = new URLSearchParams(location.search);
  const teamId = query.get("team") ?? teams?.[0]?.id;
  const team = teams?.find(({ id }) => id === teamId);
  const isSettings = query.has("settings");
  if (!user) return null;

  return (
    <>
      <nav>
        <TeamSwitcher teamId={teamId} onChange={openTeam} />
        {team && <a href={`/?team=${team.id}${isSettings ? "" : "&settings"}`}>{isSettings ? "Notes" : "Settings"}</a>}
        <UserMenu>
          <span>On the {user.plan} plan</span>
          <a href="/console">{user.rol === "user" ? "Account" : "Console"}</a>
        </UserMenu>
      </nav>
      {error && <p role="alert">{error.message}</p>}
      {teams && !team && <p role="status">{teamId ? "You are not in this team." : "Create a team to start."}</p>}
      {team && !isSettings && <Board user={user} team={team} />}
      {team && isSettings && (
        <>
          <TeamSettings teamId={team.id} onLeft={() => location.assign("/")} />
          <ApiKeys teamId={team.id} />
        </>
      )}
    </>
  );
}
