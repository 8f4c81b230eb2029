import { Account, ApiKeys, Security, TeamSettings, TeamSwitcher, useTeams } from "@eco-it/react";
import { useConfig, useFeature, useHasSecurityPage } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { Link, Redirect } from "wouter";
import { useWording } from "../i18n/language.tsx";
import { NoSuchPage } from "../shell/dead-ends.tsx";
import { goTo } from "../site.ts";
import { Page } from "../ui/page.tsx";

export function AccountPage(): ReactElement {
  const { t } = useWording();
  return (
    <Page
      title={t.account.title}
      actions={useHasSecurityPage() && <Link href="/account/security">{t.security.link}</Link>}
    >
      <Account />
      <ApiKeys />
    </Page>
  );
}

export function SecurityPage(): ReactElement {
  const { t } = useWording();
  const [config, hasPage] = [useConfig(), useHasSecurityPage()];
  if (config && !hasPage) return <NoSuchPage reason="notFound" />;
  return (
    <Page title={t.security.title}>
      <Security />
    </Page>
  );
}

export function OwnTeamsPage({ teamId }: { teamId?: string }): ReactElement {
  const { teamPages: text } = useWording().t;
  const [config, hasTeams, { teams }] = [useConfig(), useFeature("teams"), useTeams()];
  if (config && !hasTeams) return <NoSuchPage reason="notFound" />;
  if (!teamId && teams?.[0]) return <Redirect to={`/teams/${teams[0].id}`} replace />;
  return (
    <Page title={text.own}>
      <TeamSwitcher teamId={teamId} onChange={(id) => goTo(`/teams/${id}`)} />
      {teamId ? <TeamSettings teamId={teamId} /> : teams && <p className="eco-placeholder">{text.none}</p>}
    </Page>
  );
}
