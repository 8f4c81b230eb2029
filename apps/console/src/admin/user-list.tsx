import type { Usuario } from "@eco-it/client";
import { Loaded, Notice, Select } from "@eco-it/react/parts";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useEffect } from "react";
import { Link } from "wouter";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useUrlQuery } from "../query.ts";
import { Page } from "../ui/page.tsx";
import { BanButton } from "./ban-button.tsx";
import { PAGE_SIZE, rememberUserList, useListParams } from "./list-params.ts";
import { NewUserButtons } from "./new-user-buttons.tsx";
import { Pager } from "./pager.tsx";
import { outranks } from "./ranks.ts";
import { SearchBox } from "./search-box.tsx";
import { FactorBadge } from "./user-factors.tsx";
import { fullName, StatusBadge } from "./user-labels.tsx";

/** A short search matches a large share of all users, and counting them would keep the page waiting. */
const MAX_COUNTED_MATCHES = 1000;

function UserTable({ users, actor }: { users: Usuario[]; actor: Usuario }): ReactElement {
  const { t, format } = useWording();
  return (
    <table className="rows users">
      <thead>
        <tr>
          <th>{t.users.user}</th>
          <th>{t.fields.rol}</th>
          <th>{t.fields.status}</th>
          <th>{t.users.created}</th>
          <th className="end">{t.users.actions}</th>
        </tr>
      </thead>
      <tbody>
        {users.map((user) => (
          <tr key={user.id}>
            <td className="lead">
              <Link href={`/admin/users/${user.id}`}>
                <bdi>{fullName(user)}</bdi>
              </Link>
              <div className="eco-muted">{user.email}</div>
            </td>
            <td>{t.roles[user.rol]}</td>
            <td>
              <StatusBadge user={user} /> <FactorBadge user={user} />
            </td>
            <td className="eco-muted minor">{format.date(user.createdAt)}</td>
            <td className="end">{outranks(actor, user) && <BanButton user={user} className="eco-small" />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function UserList({ actor }: { actor: Usuario }): ReactElement {
  const { t, format } = useWording();
  const { text, choice, filter, paging } = useListParams();
  const filters = { q: text("q"), rol: choice("rol", t.roles), status: choice("status", t.statuses) };
  const maxTotal = filters.q ? MAX_COUNTED_MATCHES + 1 : undefined;
  const input = { ...filters, match: "words" as const, maxTotal, cursor: paging.cursor, limit: PAGE_SIZE };
  const query = useQuery(trpc.admin.users.list.queryOptions(input, { placeholderData: keepPreviousData }));
  const search = useUrlQuery().toString();
  useEffect(() => rememberUserList(search), [search]);

  return (
    <Page title={t.users.title} actions={<NewUserButtons actor={actor} />}>
      <search className="filters">
        <SearchBox
          label={t.users.search}
          placeholder={t.users.searchHint}
          value={filters.q}
          onSearch={(q) => filter({ q }, { replace: true })}
        />
        <Select
          label={t.fields.rol}
          options={{ "": t.users.all, ...t.roles }}
          value={filters.rol ?? ""}
          onChange={(event) => filter({ rol: event.target.value })}
        />
        <Select
          label={t.fields.status}
          options={{ "": t.users.all, ...t.statuses }}
          value={filters.status ?? ""}
          onChange={(event) => filter({ status: event.target.value })}
        />
      </search>
      <Loaded query={query}>
        {({ usuarios, total, nextCursor, isPartial }) => (
          <>
            <p className="eco-muted" role="status">
              {total === maxTotal
                ? t.users.moreThan(format.number(MAX_COUNTED_MATCHES))
                : t.users.count(format.number(total), total === 1)}
            </p>
            {isPartial && <Notice>{t.users.partial}</Notice>}
            {usuarios.length > 0 ? (
              <UserTable users={usuarios} actor={actor} />
            ) : (
              <p className="eco-placeholder">
                {t.users.empty} <Link href="/admin/users">{t.users.clear}</Link>
              </p>
            )}
            <Pager paging={paging} nextCursor={nextCursor} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
