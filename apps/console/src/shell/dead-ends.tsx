import type { ComponentProps, ReactElement } from "react";
import { Link } from "wouter";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { BanTerms } from "../ui/ban-terms.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import { Page } from "../ui/page.tsx";
import { SignOutButton } from "./sign-out.tsx";

export function Banned(ban: ComponentProps<typeof BanTerms>): ReactElement {
  const { t } = useWording();
  return (
    <Page title={t.banned.title} isNarrow>
      <BanTerms {...ban} />
      <SignOutButton label={t.signOut} />
    </Page>
  );
}

export function Unreachable({ error }: { error: unknown }): ReactElement {
  return (
    <Page title={useWording().t.unreachable} isNarrow>
      <ErrorNotice error={error} onRetry={() => client.refresh().catch(() => {})} />
    </Page>
  );
}

/** Above a page that stays, since what it shows was true a moment ago. */
export function OutOfTouch(): ReactElement {
  return (
    <p className="notice problem banner" role="status">
      <span>{useWording().t.outOfTouch}</span>
    </p>
  );
}

export function NoSuchPage({ reason }: { reason: "notFound" | "forbidden" }): ReactElement {
  const { t } = useWording();
  return (
    <Page title={t[reason].title} isNarrow>
      <p>{t[reason].text}</p>
      <Link href="/">{t.notFound.home}</Link>
    </Page>
  );
}
