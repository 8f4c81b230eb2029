import type { Usuario } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useState } from "react";
import { prepareVisit } from "../entry/provider-visit.ts";
import { SecondStepForm } from "../entry/steps.tsx";
import type { Entering } from "../entry/use-entering.ts";
import { useMailedCode } from "../entry/use-mailed-code.ts";
import { useHasFactors, useOverview } from "../security/overview.ts";
import type { Confirmation, Intent } from "../state/action.ts";
import { useAction } from "../state/action.ts";
import { useHasWebAuthn } from "../state/browser.ts";
import type { Config } from "../state/config.ts";
import { useConfig } from "../state/config.ts";
import { rememberInTab } from "../state/remembered.ts";
import { Dialog } from "../ui/dialog.tsx";
import { CodeField, HiddenUsername, PasswordField } from "../ui/field.tsx";
import { FormView } from "../ui/form.tsx";
import { Loading } from "../ui/loaded.tsx";
import { Problem } from "../ui/notice.tsx";
import { hasCode, Refusal } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";

interface ConfirmProps {
  user: Usuario;
  intent?: Intent;
  /** This is set when a sign-in at a provider still needs its second step. */
  ticket?: string;
  onEnd(isConfirmed: boolean): void;
}

/** Offers only the sign-in methods that leave the user with the access that they have now. */
function useWaysIn({
  rol,
}: Usuario): { password: boolean; passkey: boolean; code: boolean; providers: Config["providers"] } | undefined {
  const [config, { data: own, error }, isKnown, hasWebAuthn] = [
    useConfig(),
    useOverview(),
    useHasFactors(),
    useHasWebAuthn(),
  ];
  if (!config || (isKnown && !own && !error)) return undefined;
  const needsTwo = config.secondFactorFor === "all" || (config.secondFactorFor === "admins" && rol !== "user");
  // With no authenticator app there is no second step, so any method but a passkey would leave a one-factor session.
  if (needsTwo && own?.passkeys.length && !own.totp)
    return { password: false, passkey: true, code: false, providers: [] };
  return {
    password: own?.hasPassword ?? true,
    passkey: hasWebAuthn && Boolean(own?.passkeys.length),
    code: config.features.includes("code-sign-in"),
    providers: config.providers.filter(({ name }) => own?.identities.some(({ provider }) => provider === name) ?? true),
  };
}

function ConfirmSteps({ user, intent, ticket: given, onEnd }: ConfirmProps): ReactElement {
  const { t } = useWording();
  const { client } = useAuth();
  const [config, ways, action, code] = [useConfig(), useWaysIn(user), useAction(), useMailedCode("confirm")];
  const [ticket, setTicket] = useState(given);
  const { email, id } = user;
  const calls = client.api.auth.code;

  const attempt = (signIn: () => Promise<unknown>): Promise<boolean> =>
    action.run(() =>
      signIn().then(
        () => onEnd(true),
        (error: unknown) => {
          if (error instanceof ApiError && error.ticket) return setTicket(error.ticket);
          if (!hasCode(error, "SIGN_IN_AGAIN")) throw error;
          setTicket(undefined);
          throw new Refusal(({ secondStep }) => secondStep.dead);
        },
      ),
    );

  async function visit(provider: string, known: Config): Promise<void> {
    const redirect = prepareVisit("confirm", known);
    rememberInTab("confirming", { name: "", ...intent, userId: id } satisfies Confirmation);
    client.startSignIn(provider, { redirect, confirm: id });
  }

  if (ticket) {
    const verifySecondStep: Entering["verifySecondStep"] = (input) =>
      attempt(() => client.secondFactor({ ticket, codigo: input.code }));
    return <SecondStepForm flow={{ ...action, verifySecondStep, back: () => setTicket(undefined) }} />;
  }
  if (code.sent) {
    const verify = (codigo: string): Promise<unknown> => code.use(codigo, () => calls.verify.mutate({ email, codigo }));
    return (
      <FormView
        key="code"
        state={action}
        submit={t.secondStep.submit}
        onSubmit={(value) => attempt(() => verify(value("codigo")))}
      >
        <p>{code.sent.how === "earlier" ? t.code.sentEarlier(email) : t.code.sentTo(email)}</p>
        <CodeField autoFocus />
      </FormView>
    );
  }
  if (!config || !ways) return <Loading />;
  return (
    <>
      <p>{t.signInAgain.text}</p>
      {ways.password ? (
        <FormView
          state={action}
          submit={t.secondStep.submit}
          onSubmit={(value) => attempt(() => client.login({ email, password: value("password") }))}
        >
          <HiddenUsername email={email} />
          <PasswordField autoFocus />
        </FormView>
      ) : (
        action.error && <Problem>{action.error.message}</Problem>
      )}
      {ways.passkey && (
        <button
          type="button"
          className={ways.password ? undefined : "eco-primary"}
          onClick={() => attempt(() => client.loginWithPasskey({ confirm: id }))}
        >
          {t.signIn.passkey}
        </button>
      )}
      {ways.providers.map(({ name, label }) => (
        <button key={name} type="button" onClick={() => action.run(() => visit(name, config))}>
          {t.signIn.provider(label)}
        </button>
      ))}
      {ways.code && (
        <button type="button" onClick={() => action.run(() => code.send(email, () => calls.start.mutate({ email })))}>
          {t.signIn.withCode}
        </button>
      )}
    </>
  );
}

export function ConfirmDialog(props: ConfirmProps): ReactElement {
  const { t } = useWording();
  return (
    <Dialog title={t.signInAgain.title} onClose={() => props.onEnd(false)}>
      {(close) => (
        <div className="eco-stack">
          <ConfirmSteps {...props} />
          <button type="button" onClick={close}>
            {t.cancel}
          </button>
        </div>
      )}
    </Dialog>
  );
}
