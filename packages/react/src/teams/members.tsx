import type { Client, Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useState } from "react";
import type { Key } from "../keys/key-list.tsx";
import { namesOfKeys } from "../keys/key-list.tsx";
import { ignoreGone } from "../state/action.ts";
import { useFeature } from "../state/config.ts";
import type { Output, Query } from "../state/queries.ts";
import { useOwnQuery } from "../state/queries.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Select } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { reword } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import type { Reach } from "./use-teams.ts";
import { roleLabel, useReach } from "./use-teams.ts";

type Member = Output<Client["api"]["teams"]["members"]["list"]["query"]>["members"][number];

const PAGE_SIZE = 50;

export function RoleSelect({ reach, current }: { reach: Reach; current?: string }): ReactElement {
  const { t } = useWording();
  const options = Object.fromEntries(reach.roles.map((role) => [role, roleLabel(role, t)]));
  return <Select name="role" label={t.fields.rol} options={options} defaultValue={current} />;
}

export function MemberName({ member: { nombre, apellido, email } }: { member: Member }): ReactElement {
  return <bdi>{[nombre, apellido].filter(Boolean).join(" ") || email}</bdi>;
}

export function useTeamKeys({ id, permissions }: Team): Query<{ keys: Key[] }> | undefined {
  const mayList = useFeature("api-keys") && permissions.includes("keys:manage");
  const query = useOwnQuery(mayList && `team ${id} keys`, ({ api }) => api.teams.keys.list.query({ teamId: id }));
  return mayList ? query : undefined;
}

/** Someone who may not list the team's keys is still told that any such keys will stop. */
function KeysThatStop({ team, userId }: { team: Team; userId: string }): ReactElement | null {
  const { teams: text } = useWording().t;
  const [hasKeys, keys] = [useFeature("api-keys"), useTeamKeys(team)?.data?.keys];
  const names = namesOfKeys(keys?.filter((key) => key.userId === userId));
  if (!hasKeys || (keys && !names)) return null;
  return <p>{names ? text.keysStop(names) : text.anyKeysStop}</p>;
}

function MemberRow({ team, member }: { team: Team; member: Member }): ReactElement {
  const { t } = useWording();
  const { teams: text } = t;
  const { client, user } = useAuth();
  const reach = useReach(team);
  const calls = client.api.teams.members;
  const target = { teamId: team.id, userId: member.userId };
  const isSelf = member.userId === user?.id;
  const mayManage = team.permissions.includes("members:manage") && reach.covers(member.role);
  const beyondReach = reword("FORBIDDEN_TARGET", ({ teams }) => teams.beyondReach);
  return (
    <li>
      <div>
        <MemberName member={member} /> <span className="eco-badge">{roleLabel(member.role, t)}</span>{" "}
        {isSelf && <span className="eco-badge eco-active">{text.you}</span>}
        <p className="eco-note">{member.email}</p>
      </div>
      {mayManage && (
        <div className="eco-buttons">
          <DialogButton
            label={text.changeRole}
            title={text.changeRoleOf(member.email)}
            submit={t.save}
            className="eco-small"
            action={(value) => calls.setRole.mutate({ ...target, role: value("role") }).catch(beyondReach)}
          >
            <RoleSelect reach={reach} current={member.role} />
          </DialogButton>
          {!isSelf && (
            <DialogButton
              label={t.remove}
              title={text.remove(member.email)}
              className="eco-small eco-caution"
              isDestructive
              action={() => calls.remove.mutate(target).catch(ignoreGone).catch(beyondReach)}
            >
              <p>{text.removeText}</p>
              <KeysThatStop team={team} userId={member.userId} />
            </DialogButton>
          )}
        </div>
      )}
    </li>
  );
}

/** Each page of members is a separate read, and draws the next page below itself. */
export function MemberPages({ team, cursor }: { team: Team; cursor?: string }): ReactElement {
  const { t } = useWording();
  const [hasNext, showNext] = useState(false);
  const query = useOwnQuery(`team ${team.id} members ${cursor}`, ({ api }) =>
    api.teams.members.list.query({ teamId: team.id, cursor, limit: PAGE_SIZE }),
  );
  return (
    <Loaded query={query}>
      {({ members, nextCursor }) => (
        <>
          <ul className="eco-items">
            {members.map((member) => (
              <MemberRow key={member.userId} team={team} member={member} />
            ))}
          </ul>
          {nextCursor && hasNext && <MemberPages team={team} cursor={nextCursor} />}
          {nextCursor && !hasNext && (
            <button type="button" onClick={() => showNext(true)}>
              {t.teams.more}
            </button>
          )}
        </>
      )}
    </Loaded>
  );
}
