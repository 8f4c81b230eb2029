import type { Usuario } from "@eco-it/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { client } from "../api.ts";
import { useConfig } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { SITE } from "../site.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { Loading } from "../ui/loaded.tsx";
import { Page } from "../ui/page.tsx";
import { Factors } from "./security-page.tsx";

const TIMEOUT_MS = 10_000;

async function askPolicy(): Promise<string | null> {
  const reply = await client.fetch(`${SITE.api}/user/perfil?policy`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  return reply.headers.get("X-Error-Code");
}

/** Leads someone whom the second-factor policy stops to what they lack. It is the server that refuses them. */
export function PolicyGate({ user, children }: { user: Usuario; children: ReactNode }): ReactNode {
  const { t } = useWording();
  const mayEnrol = useConfig()?.enrolment.length !== 0;
  const {
    data: refusal,
    isPending,
    refetch,
  } = useQuery({
    queryKey: ["policy", user.id, user.rol],
    queryFn: askPolicy,
    placeholderData: (earlier) => earlier,
    // It is asked again only when told: an answer that came by itself would take the recovery codes off the screen.
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });

  if (isPending) return <Loading />;
  if (refusal === "PASSKEY_REQUIRED") {
    return (
      <Page title={t.policy.passkeyTitle} isNarrow>
        <p>{t.policy.passkeyText}</p>
        <ActionButton
          label={t.signIn.passkey}
          className="primary"
          action={() => client.loginWithPasskey().then(() => refetch())}
        />
      </Page>
    );
  }
  if (refusal !== "SECOND_FACTOR_SETUP_REQUIRED") return children;
  return (
    <div className="single">
      <Page title={t.policy.setupTitle}>
        <p>{mayEnrol ? t.policy.setupText : t.policy.cannotEnrol}</p>
        {mayEnrol && <Factors onAdded={refetch} />}
      </Page>
    </div>
  );
}
