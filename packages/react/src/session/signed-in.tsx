import type { Client, Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement, ReactNode } from "react";
import { useEffect, useRef } from "react";
import { RemovedPanel } from "../entry/steps.tsx";
import type { RemovalNotice } from "../entry/use-entering.ts";
import { isFor } from "../entry/use-entering.ts";
import { useUnsavedCodes } from "../security/recovery-codes.tsx";
import { Factors } from "../security/security.tsx";
import { useConfig } from "../state/config.ts";
import { useOwnQuery } from "../state/queries.ts";
import { useRemembered } from "../state/remembered.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { BanTerms } from "../ui/ban-terms.tsx";
import { Panel, Root } from "../ui/cards.tsx";
import { useWording } from "../wording/wording.ts";
import { ForUser } from "./confirming.tsx";
import { SignOutButton } from "./sign-out.tsx";

const TIMEOUT_MS = 10_000;

/**
 * Returns the error code that the host's guarded routes would give this user. A network failure counts as no error,
 * since those routes enforce the policy anyway.
 */
async function askPolicy(client: Client): Promise<string | null> {
  const reply = await client
    .fetch(`${client.url}/user/perfil?policy`, { signal: AbortSignal.timeout(TIMEOUT_MS) })
    .catch(() => null);
  return reply?.headers.get("X-Error-Code") ?? null;
}

function Enrolment(): ReactElement {
  const { policy: text } = useWording().t;
  const mayEnrol = useConfig()?.enrolment.length !== 0;
  return (
    <div className="eco-stack eco-single">
      <Panel title={text.setupTitle} text={mayEnrol ? text.setupText : text.cannotEnrol} />
      {mayEnrol && <Factors isRequired />}
    </div>
  );
}

function Gate({ user, fallback, children }: { user: Usuario; fallback: ReactNode; children: ReactNode }): ReactNode {
  const { t } = useWording();
  const { client } = useAuth();
  const { data: refusal, refetch } = useOwnQuery("policy", askPolicy);
  const [notice, setNotice] = useRemembered<RemovalNotice>("removed");
  const [unsaved] = useUnsavedCodes(user);

  // A new role can bring the user under the policy.
  const judgedRole = useRef(user.rol);
  useEffect(() => {
    if (judgedRole.current !== user.rol) refetch();
    judgedRole.current = user.rol;
  }, [user.rol, refetch]);

  if (isFor(notice, user))
    return <ForUser>{() => <RemovedPanel removed={notice.removed} onDone={() => setNotice(null)} />}</ForUser>;
  if (refusal === undefined) return fallback;
  if (refusal === "SECOND_FACTOR_SETUP_REQUIRED" || unsaved?.isRequired)
    return <ForUser>{() => <Enrolment />}</ForUser>;
  if (refusal !== "PASSKEY_REQUIRED") return children;
  return (
    <Root>
      <Panel title={t.policy.passkeyTitle} text={t.policy.passkeyText}>
        <ActionButton
          label={t.signIn.passkey}
          className="eco-primary"
          action={() => client.loginWithPasskey({ confirm: user.id })}
        />
      </Panel>
    </Root>
  );
}

/**
 * Shows its children to a signed-in user. A banned user sees the ban's reason instead, and a user who needs a second
 * factor is asked for it. `fallback` shows until the server has answered.
 */
export function SignedIn({ fallback = null, children }: { fallback?: ReactNode; children?: ReactNode }): ReactNode {
  const { t } = useWording();
  const auth = useAuth();
  if (auth.status === "loading") return fallback;
  if (auth.status === "signed-out") return null;
  if (auth.status === "signed-in")
    return (
      <Gate key={auth.user.id} user={auth.user} fallback={fallback}>
        {children}
      </Gate>
    );
  return (
    <Root>
      <Panel title={t.banned.title}>
        <BanTerms {...auth.ban} />
        <SignOutButton label={t.signOut} />
      </Panel>
    </Root>
  );
}
