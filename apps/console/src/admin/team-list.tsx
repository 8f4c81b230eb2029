import { Loaded } from "@eco-it/react/parts";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { Page } from "../ui/page.tsx";
import { PAGE_SIZE, useListParams } from "./list-params.ts";
import { Pager } from "./pager.tsx";
import { SearchBox } from "./search-box.tsx";

export function TeamList(): ReactElement {
  const { t, format } = useWording();
  const { text, filter, paging } = useListParams();
  const input = { q: text("q"), cursor: paging.cursor, limit: PAGE_SIZE };
  const query = useQuery(trpc.admin.teams.list.queryOptions(input, { placeholderData: keepPreviousData }));
  return (
    <Page title={t.teamPages.all}>
      <search className="filters">
        <SearchBox
          label={t.users.search}
          placeholder={t.teamPages.searchHint}
          value={input.q}
          onSearch={(q) => filter({ q }, { replace: true })}
        />
      </search>
      <Loaded query={query}>
        {({ teams, nextCursor }) => (
          <>
            {teams.length === 0 ? (
              <p className="eco-placeholder">{t.teamPages.empty}</p>
            ) : (
              <table className="rows users">
                <thead>
                  <tr>
                    <th>{t.teams.team}</th>
                    <th>{t.users.created}</th>
                  </tr>
                </thead>
                <tbody>
                  {teams.map(({ id, name, createdAt }) => (
                    <tr key={id}>
                      <td className="lead">
                        <Link href={`/admin/teams/${id}`}>
                          <bdi>{name}</bdi>
                        </Link>
                      </td>
                      <td className="eco-muted">{format.date(createdAt)}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
            <Pager paging={paging} nextCursor={nextCursor} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
