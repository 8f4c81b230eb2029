import type { Usuario } from "@eco-it/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { appFacts, useAppFields } from "../account/app-fields.tsx";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { BanTerms } from "../ui/ban-terms.tsx";
import { Facts } from "../ui/facts.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Page, Section } from "../ui/page.tsx";
import { AuditEntries } from "./audit-entries.tsx";
import { UserActions } from "./user-actions.tsx";
import { UserFactors } from "./user-factors.tsx";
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
  const { data } = query;
  return (
    <Page title={data ? fullName(data) : t.users.user} actions={data && <StatusBadge status={data.status} />}>
      <Loaded query={query}>
        {(user) => (
          <>
            <UserActions user={user} actor={actor} />
            {user.status === "banned" && <BanTerms {...user} />}
            <Section title={t.users.details}>
              <Details user={user} />
            </Section>
            <UserFactors user={user} actor={actor} />
            <h2>{t.users.activity}</h2>
            <AuditEntries userId={user.id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
