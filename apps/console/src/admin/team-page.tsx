import { DialogButton, Loaded, MemberName, roleLabel } from "@eco-it/react/parts";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { client, trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useUrlQuery } from "../query.ts";
import { goTo } from "../site.ts";
import { Page } from "../ui/page.tsx";
import { AuditEntries } from "./audit-entries.tsx";
import { PAGE_SIZE, useListParams } from "./list-params.ts";
import { Pager } from "./pager.tsx";

const calls = client.api.admin.teams;

function MemberTable({ teamId }: { teamId: string }): ReactElement {
  const { t, format } = useWording();
  const { teamPages: text } = t;
  const { paging } = useListParams();
  const input = { teamId, cursor: paging.cursor, limit: PAGE_SIZE };
  const query = useQuery(trpc.admin.teams.members.queryOptions(input, { placeholderData: keepPreviousData }));
  return (
    <Loaded query={query}>
      {({ members, nextCursor }) => (
        <>
          <table className="rows users">
            <thead>
              <tr>
                <th>{t.users.user}</th>
                <th>{t.fields.rol}</th>
                <th>{text.joined}</th>
                <th className="end">{t.users.actions}</th>
              </tr>
            </thead>
            <tbody>
              {members.map((member) => (
                <tr key={member.userId}>
                  <td className="lead">
                    <Link href={`/admin/users/${member.userId}`}>
                      <MemberName member={member} />
                    </Link>
                    <div className="eco-muted">{member.email}</div>
                  </td>
                  <td>{roleLabel(member.role, t)}</td>
                  <td className="eco-muted minor">{format.date(member.joinedAt)}</td>
                  <td className="end">
                    {member.role !== "owner" && member.userId !== client.user?.id && (
                      <DialogButton
                        label={text.makeOwner}
                        title={text.makeOwnerOf(member.email)}
                        className="eco-small"
                        action={() => calls.makeOwner.mutate({ teamId, userId: member.userId })}
                      >
                        <p>{text.makeOwnerText}</p>
                      </DialogButton>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <Pager paging={paging} nextCursor={nextCursor} />
        </>
      )}
    </Loaded>
  );
}

/** The members and the activity each have pages of their own, so the URL says which of the two is shown. */
export function TeamPage({ teamId }: { teamId: string }): ReactElement {
  const { t } = useWording();
  const query = useQuery(trpc.admin.teams.get.queryOptions({ teamId }));
  const isActivity = useUrlQuery().get("view") === "activity";
  const path = `/admin/teams/${teamId}`;
  const otherView = (
    <Link href={isActivity ? path : `${path}?view=activity`}>{isActivity ? t.teams.members : t.users.activity}</Link>
  );
  return (
    <Page title={query.data?.team.name ?? t.teams.team} actions={otherView}>
      <Loaded query={query}>
        {({ team }) => (
          <div className="eco-buttons">
            <DialogButton
              label={t.teams.delete}
              className="eco-caution"
              isDestructive
              action={() => calls.delete.mutate({ teamId }).then(() => goTo("/admin/teams", { replace: true }))}
            >
              <p>{t.teams.deleteText(team.name)}</p>
            </DialogButton>
          </div>
        )}
      </Loaded>
      {isActivity ? <AuditEntries teamId={teamId} /> : query.isSuccess && <MemberTable teamId={teamId} />}
    </Page>
  );
}
