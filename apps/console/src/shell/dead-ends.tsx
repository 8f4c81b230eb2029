import { ErrorNotice, Panel } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

export function Unreachable({ error }: { error: unknown }): ReactElement {
  return (
    <Panel title={useWording().t.unreachable}>
      <ErrorNotice error={error} onRetry={() => client.refresh().catch(() => {})} />
    </Panel>
  );
}

/** This banner appears above the page, which stays visible since its content was true a moment ago. */
export function OutOfTouch(): ReactElement {
  return (
    <p className="eco-notice eco-problem eco-banner" role="status">
      <span>{useWording().t.outOfTouch}</span>
    </p>
  );
}

export function NoSuchPage({ reason }: { reason: "notFound" | "forbidden" }): ReactElement {
  const { t } = useWording();
  return (
    <Panel title={t[reason].title} text={t[reason].text}>
      <Link href="/">{t.notFound.home}</Link>
    </Panel>
  );
}
