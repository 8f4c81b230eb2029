import { Loaded, Section } from "@eco-it/react/parts";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { Page } from "../ui/page.tsx";
import { SignUpChart } from "./sign-up-chart.tsx";

const TOTALS = ["totalUsuarios", "nuevosHoy", "baneados", "admins"] as const;

export function Overview(): ReactElement {
  const { t, format } = useWording();
  const query = useQuery(trpc.admin.stats.queryOptions());
  return (
    <Page title={t.overview.title}>
      <Loaded query={query}>
        {(stats) => (
          <>
            <dl className="totals">
              {TOTALS.map((name) => (
                <div key={name} className="eco-card">
                  <dt>{t.overview[name]}</dt>
                  <dd>{format.number(stats[name])}</dd>
                </div>
              ))}
            </dl>
            <Section title={t.overview.chart} text={t.overview.chartText}>
              <SignUpChart days={stats.registrosPorDia} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
