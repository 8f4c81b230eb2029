import type { Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useEffect } from "react";
import { KeyList, namesOfKeys, useOwnKeys } from "../keys/key-list.tsx";
import { ForUser } from "../session/confirming.tsx";
import { useQueries } from "../state/queries.ts";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Field } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Problem } from "../ui/notice.tsx";
import { useWording } from "../wording/wording.ts";
import { Invitations } from "./invitations.tsx";
import { MemberPages, useTeamKeys } from "./members.tsx";
import { roleLabel, useTeamsQuery } from "./use-teams.ts";

/** No live event reports changes to other people's memberships, so an open page polls at this interval. */
const REFRESH_MS = 15_000;

interface TeamSettingsProps {
  /** This is the team to show. The user must be a member. */
  teamId: string;
  /** Runs after the user has left the team or deleted it. */
  onLeft?(): void;
  /** This class is added to the outermost element. */
  className?: string;
}

function TeamKeys({ team }: { team: Team }): ReactElement | null {
  const { teams: text } = useWording().t;
  const { client } = useAuth();
  const query = useTeamKeys(team);
  if (!query) return null;
  return (
    <Section title={text.keys} text={text.keysText}>
      <Loaded query={query}>
        {({ keys }) => (
          <KeyList keys={keys} revoke={({ id }) => client.api.teams.keys.revoke.mutate({ teamId: team.id, id })} />
        )}
      </Loaded>
    </Section>
  );
}

function TeamCards({ team, userId, onLeft }: { team: Team; userId: string; onLeft?(): void }): ReactElement {
  const { t } = useWording();
  const { teams: text } = t;
  const calls = useAuth().client.api.teams;
  const queries = useQueries();
  const { id: teamId, name, role, permissions } = team;
  const ownKeys = namesOfKeys(useOwnKeys().data?.keys.filter((key) => key.teamId === teamId));

  useEffect(() => {
    const timer = setInterval(() => document.hidden || queries.refresh(`${userId} team ${teamId} `), REFRESH_MS);
    return () => clearInterval(timer);
  }, [queries, userId, teamId]);

  return (
    <div className="eco-columns">
      <div className="eco-stack">
        <Section title={text.members}>
          <MemberPages team={team} />
        </Section>
        <TeamKeys team={team} />
      </div>
      <div className="eco-stack">
        {permissions.includes("members:invite") && <Invitations team={team} />}
        <Section title={name} text={text.yourRole(roleLabel(role, t))}>
          {permissions.includes("team:update") && (
            <Form
              submit={t.save}
              success={text.renamed}
              action={(value) => calls.update.mutate({ teamId, name: value("name") })}
            >
              <Field name="name" label={text.name} stored={name} maxLength={100} autoComplete="off" />
            </Form>
          )}
          <div className="eco-buttons">
            <DialogButton
              label={text.leave}
              className="eco-caution"
              isDestructive
              action={() => calls.members.remove.mutate({ teamId, userId }).then(() => onLeft?.())}
            >
              <p>{text.leaveText(name)}</p>
              {ownKeys && <p>{text.keysStop(ownKeys)}</p>}
            </DialogButton>
            {permissions.includes("team:delete") && (
              <DialogButton
                label={text.delete}
                className="eco-caution"
                isDestructive
                action={() => calls.delete.mutate({ teamId }).then(() => onLeft?.())}
              >
                <p>{text.deleteText(name)}</p>
              </DialogButton>
            )}
          </div>
        </Section>
      </div>
    </div>
  );
}

/** Shows a team's members, invitations, keys and name. It offers only what the viewer's role allows. */
export function TeamSettings({ teamId, onLeft, className }: TeamSettingsProps): ReactElement {
  const { t } = useWording();
  const query = useTeamsQuery();
  return (
    <ForUser className={className}>
      {(user) => (
        <Loaded query={query}>
          {({ teams }) => {
            const team = teams.find(({ id }) => id === teamId);
            return team ? (
              <TeamCards key={teamId} team={team} userId={user.id} onLeft={onLeft} />
            ) : (
              <Problem>{t.errors.NOT_A_MEMBER}</Problem>
            );
          }}
        </Loaded>
      )}
    </ForUser>
  );
}
