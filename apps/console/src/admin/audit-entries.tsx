import { Loaded } from "@eco-it/react/parts";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { describeEntry, type Entry } from "./audit-wording.ts";
import { PAGE_SIZE, useListParams } from "./list-params.ts";
import { Pager } from "./pager.tsx";

function UserLink({ id, children }: { id: string | null; children: string }): ReactElement {
  return id ? <Link href={`/admin/users/${id}`}>{children}</Link> : <span>{children}</span>;
}

function EntryRow({ entry }: { entry: Entry }): ReactElement {
  const { t, format } = useWording();
  const isOperator = entry.user === "cli" && !entry.actorId;
  // An entry from an earlier release has only its stored sentence, which starts with the target's email.
  const target = entry.event ? String(entry.params.email ?? "") : entry.details;
  return (
    <tr>
      <td className="eco-muted">
        <time dateTime={entry.createdAt}>{format.dateTime(entry.createdAt)}</time>
      </td>
      <td>
        <span className={`eco-badge ${entry.type}`}>{t.audit.types[entry.type]}</span>
      </td>
      <td className="lead actor">
        <UserLink id={entry.actorId}>{isOperator ? t.audit.operator : (entry.user ?? "—")}</UserLink>
      </td>
      <td className="lead details">
        {target && target !== entry.user && <UserLink id={entry.targetId}>{target}</UserLink>}
        <div className="eco-muted">{describeEntry(entry, { t, format })}</div>
      </td>
      <td className="eco-muted minor">{entry.ip ?? "—"}</td>
    </tr>
  );
}

export function AuditEntries(filters: {
  userId?: string;
  email?: string;
  teamId?: string;
  type?: Entry["type"];
}): ReactElement {
  const { audit } = useWording().t;
  const { paging } = useListParams();
  const input = { ...filters, cursor: paging.cursor, limit: PAGE_SIZE };
  const query = useQuery(trpc.admin.audit.queryOptions(input, { placeholderData: keepPreviousData }));
  return (
    <Loaded query={query}>
      {({ logs, nextCursor }) => (
        <>
          {logs.length === 0 ? (
            <p className="eco-placeholder">{audit.empty}</p>
          ) : (
            <table className="rows audit">
              <thead>
                <tr>
                  {[audit.when, audit.type, audit.actor, audit.details, audit.ip].map((name) => (
                    <th key={name}>{name}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {logs.map((entry) => (
                  <EntryRow key={entry._id} entry={entry} />
                ))}
              </tbody>
            </table>
          )}
          <Pager paging={paging} nextCursor={nextCursor} />
        </>
      )}
    </Loaded>
  );
}
