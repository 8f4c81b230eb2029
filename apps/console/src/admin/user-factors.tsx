import type { Usuario } from "@eco-it/client";
import type { Overview } from "@eco-it/react/parts";
import { DialogButton, Facts, Section, useHasFactors } from "@eco-it/react/parts";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { client, trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

import { outranks } from "./ranks.ts";

/** The rows of a list ask at the same moment, so they share one request. */
function useOverviewOf({ id }: Usuario): Overview | undefined {
  return useQuery(trpc.admin.users.security.queryOptions({ id }, { enabled: useHasFactors() })).data;
}

function hasFactor(overview: Overview | undefined): boolean {
  return Boolean(overview?.totp || overview?.passkeys.length);
}

export function FactorBadge({ user }: { user: Usuario }): ReactElement | null {
  const { t } = useWording();
  return hasFactor(useOverviewOf(user)) ? <span className="eco-badge">{t.factors.badge}</span> : null;
}

export function UserFactors({ user, actor }: { user: Usuario; actor: Usuario }): ReactElement | null {
  const { t, format } = useWording();
  const { factors: text } = t;

  const overview = useOverviewOf(user);
  if (!overview) return null;
  const yesOrNo = (value: boolean): string => (value ? t.yes : t.no);
  return (
    <Section title={text.title}>
      <Facts
        facts={[
          [t.fields.password, yesOrNo(overview.hasPassword)],
          [t.totp.title, yesOrNo(overview.totp)],
          [t.passkeys.title, format.number(overview.passkeys.length)],
        ]}
      />
      {hasFactor(overview) && outranks(actor, user) && (
        <div className="eco-buttons">
          <DialogButton
            label={text.reset}
            className="eco-caution"
            isDestructive
            action={() => client.api.admin.users.resetSecondFactor.mutate({ id: user.id })}
          >
            <p>
              <strong>{user.email}</strong>
              <br />
              {text.resetText}
            </p>
          </DialogButton>
        </div>
      )}
    </Section>
  );
}
