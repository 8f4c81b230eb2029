import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { inferOutput } from "@trpc/tanstack-react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { trpc } from "../api.ts";
import { useWording, type Wording } from "../i18n/language.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PAGE_SIZE, useListParams } from "./list-params.ts";
import { Pager } from "./pager.tsx";

type Entry = inferOutput<typeof trpc.admin.audit>["logs"][number];

/** A ban's note ends with its term. Any other note is a fixed remark, a role or a file's name. */
function noteText({ type }: Entry, note: string, { t, format }: Wording): string {
  const remarks = new Map(Object.entries({ ...t.audit.notes, ...t.roles }));
  if (type !== "ban")
    return note
      .split(": ")
      .map((part) => remarks.get(part) ?? part)
      .join(": ");
  return note.replace(/(?:hasta (\S+Z)|permanente)(?=\)?$)/, (_term, end?: string) =>
    end ? `${t.audit.until} ${format.dateTime(end)}` : t.moderation.durations.forever.toLowerCase(),
  );
}

function UserLink({ id, children }: { id: string | null; children: string }): ReactElement {
  return id ? <Link href={`/admin/users/${id}`}>{children}</Link> : <span>{children}</span>;
}

function EntryRow({ entry }: { entry: Entry }): ReactElement {
  const { t, format } = useWording();
  const isOperator = entry.user === "cli" && !entry.actorId;
  // Details start with the target's email, where there is a target.
  const [target = "", ...note] = entry.targetId ? entry.details.split(": ") : ["", entry.details];
  return (
    <tr>
      <td className="muted">
        <time dateTime={entry.createdAt}>{format.dateTime(entry.createdAt)}</time>
      </td>
      <td>
        <span className={`badge ${entry.type}`}>{t.audit.types[entry.type]}</span>
      </td>
      <td className="lead">
        <UserLink id={entry.actorId}>{isOperator ? t.audit.operator : (entry.user ?? "—")}</UserLink>
      </td>
      <td className="lead">
        {target && target !== entry.user && <UserLink id={entry.targetId}>{target}</UserLink>}
        <div className="muted">{noteText(entry, note.join(": "), { t, format })}</div>
      </td>
      <td className="muted minor">{entry.ip ?? "—"}</td>
    </tr>
  );
}

export function AuditEntries(filters: { userId?: string; type?: Entry["type"] }): ReactElement {
  const { audit } = useWording().t;
  const { paging } = useListParams();
  const input = { ...filters, cursor: paging.cursor, limit: PAGE_SIZE };
  const query = useQuery(trpc.admin.audit.queryOptions(input, { placeholderData: keepPreviousData }));
  return (
    <Loaded query={query}>
      {({ logs, nextCursor }) => (
        <>
          {logs.length === 0 ? (
            <p className="placeholder">{audit.empty}</p>
          ) : (
            <table className="rows">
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
