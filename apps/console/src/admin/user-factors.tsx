import type { Usuario } from "@eco-it/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { client, trpc } from "../api.ts";
import { useHasFactors } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import type { Overview } from "../security/overview.ts";
import { useRecently } from "../security/sign-in-again.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Facts } from "../ui/facts.tsx";
import { Section } from "../ui/page.tsx";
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
  return hasFactor(useOverviewOf(user)) ? <span className="badge">{t.factors.badge}</span> : null;
}

export function UserFactors({ user, actor }: { user: Usuario; actor: Usuario }): ReactElement | null {
  const { t, format } = useWording();
  const { factors: text } = t;
  const recently = useRecently();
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
        <div className="buttons">
          <DialogButton
            label={text.reset}
            className="caution"
            isDestructive
            action={() => recently(() => client.api.admin.users.resetSecondFactor.mutate({ id: user.id }))}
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
