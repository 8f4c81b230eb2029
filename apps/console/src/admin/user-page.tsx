import type { Usuario } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { appFacts, BanTerms, Facts, Loaded, Problem, Section, useAppFields } from "@eco-it/react/parts";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { Page } from "../ui/page.tsx";
import { AuditEntries } from "./audit-entries.tsx";
import { UserActions } from "./user-actions.tsx";
import { UserFactors } from "./user-factors.tsx";
import { UserKeys } from "./user-keys.tsx";
import { fullName, StatusBadge } from "./user-labels.tsx";

function Details({ user }: { user: Usuario }): ReactElement {
  const { t, format } = useWording();
  const fields = useAppFields("user", "admin", "server");
  const facts = {
    [t.fields.email]: user.email,
    [t.fields.rol]: t.roles[user.rol],
    [t.fields.telefono]: user.telefono,
    [t.fields.edad]: user.edad,
    [t.users.signsInWith]: t.users.providers[user.authProvider],
    [t.users.created]: format.dateTime(user.createdAt),
    ID: user.id,
  };
  return <Facts facts={[...Object.entries(facts), ...appFacts(user, fields, { t, format })]} />;
}

export function UserPage({ id, actor }: { id: string; actor: Usuario }): ReactElement {
  const { t } = useWording();
  const query = useQuery(trpc.admin.users.get.queryOptions({ id }));
  const { data, error } = query;
  if (error instanceof ApiError && error.code === "NOT_FOUND") {
    return (
      <Page
        title={data ? fullName(data) : t.users.user}
        actions={<span className="eco-badge delete">{t.users.deleted}</span>}
      >
        <Problem>{t.users.missing}</Problem>
        {/^[0-9a-f]{24}$/.test(id) && (
          <>
            <h2>{t.users.activity}</h2>
            <AuditEntries userId={id} />
          </>
        )}
      </Page>
    );
  }
  return (
    <Page title={data ? fullName(data) : t.users.user} actions={data && <StatusBadge user={data} />}>
      <Loaded query={query}>
        {(user) => (
          <>
            <UserActions user={user} actor={actor} />
            {user.status === "banned" && <BanTerms {...user} />}
            <Section title={t.users.details}>
              <Details user={user} />
            </Section>
            <UserFactors user={user} actor={actor} />
            <UserKeys user={user} actor={actor} />
            <h2>{t.users.activity}</h2>
            <AuditEntries userId={user.id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
