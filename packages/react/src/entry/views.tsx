import type { ReactElement, ReactNode } from "react";
import { useInBrowser } from "../state/browser.ts";
import { useConfigQuery, useFeature } from "../state/config.ts";
import { Panel } from "../ui/cards.tsx";
import { EmailField, Field, PasswordField } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { FormView } from "../ui/form.tsx";
import { Notice, Problem } from "../ui/notice.tsx";
import { useWording } from "../wording/wording.ts";
import { CodeStep, EnteringSteps, HaveCodeButton } from "./steps.tsx";
import type { FlowOptions } from "./use-entering.ts";
import { useRecovery } from "./use-recovery.ts";
import { useSignIn } from "./use-sign-in.ts";
import { useSignUp } from "./use-sign-up.ts";

export interface ViewProps extends FlowOptions {
  /** Draws a link to another view, or nothing if the page does not offer that view. */
  link(view: "sign-in" | "code" | "sign-up" | "recovery", label: string): ReactNode;
  /** What to say above the form. */
  notice?: ReactNode;
  email?: string;
}

/**
 * Says that the server's settings did not load. Otherwise sign-up and the providers would be missing with no
 * explanation.
 */
function ConfigProblem(): ReactElement | null {
  const { t } = useWording();
  const { data, error, refetch } = useConfigQuery();
  return error && !data ? <Problem onRetry={refetch}>{t.signIn.noConfig}</Problem> : null;
}

export function SignInView({ link, notice, email, byCode, ...options }: ViewProps & { byCode: boolean }): ReactElement {
  const { t } = useWording();
  const flow = useSignIn({ ...options, autofill: !byCode });
  const mayLink = useFeature("linking");
  const { step, offers } = flow;

  if (step === "code")
    return (
      <CodeStep flow={flow} submit={t.signIn.title} onSubmit={(value) => flow.verifyCode({ code: value("codigo") })} />
    );
  if (step !== "start") return <EnteringSteps flow={flow} />;
  if (byCode) {
    return (
      <Panel title={t.signIn.withCode} text={t.signIn.withCodeText}>
        <FormView
          state={flow}
          submit={t.recovery.submit}
          onSubmit={(value) => flow.sendCode({ email: value("email") })}
        >
          <EmailField autoFocus defaultValue={flow.email || email} />
          <HaveCodeButton flow={flow} />
        </FormView>
        <p className="eco-links">{link("sign-in", t.signIn.back)}</p>
      </Panel>
    );
  }
  return (
    <Panel title={t.signIn.title}>
      {notice}
      <ConfigProblem />
      <FormView
        state={flow}
        submit={t.signIn.title}
        onSubmit={(value) => flow.signIn({ email: value("email"), password: value("password") })}
        outcome={mayLink && flow.error?.code === "LINK_REQUIRED" && <Notice>{t.links.thenLink}</Notice>}
      >
        <EmailField autoFocus defaultValue={email} autoComplete={offers.passkey ? "username webauthn" : "username"} />
        <PasswordField />
      </FormView>
      {(offers.passkey || offers.providers.length > 0) && (
        <div className="eco-stack eco-tight">
          <p className="eco-divider">{t.signIn.or}</p>
          {offers.passkey && (
            <button type="button" aria-disabled={flow.isPending} onClick={flow.signInWithPasskey}>
              {t.signIn.passkey}
            </button>
          )}
          {offers.providers.map(({ name, label }) => (
            <button key={name} type="button" onClick={() => flow.signInWithProvider(name)}>
              {t.signIn.provider(label)}
            </button>
          ))}
        </div>
      )}
      <p className="eco-links">
        {link("recovery", t.signIn.forgot)}
        {offers.code && link("code", t.signIn.withCode)}
        {offers.signUp && link("sign-up", t.signIn.create)}
      </p>
    </Panel>
  );
}

export function SignUpView({ link, onSignedIn }: ViewProps): ReactElement {
  const { t } = useWording();
  const flow = useSignUp({ onSignedIn });
  if (flow.step === "code") {
    const verify = (value: Values): unknown =>
      flow.verifyCode({
        code: value("codigo"),
        password: value("password"),
        repeatedPassword: value("repeatedPassword"),
      });
    return (
      <CodeStep flow={flow} submit={t.signUp.finish} onSubmit={verify}>
        {flow.needsPassword && (
          <>
            <PasswordField isNew hint={t.signUp.passwordAgain} />
            <PasswordField isNew name="repeatedPassword" hint={undefined} />
          </>
        )}
      </CodeStep>
    );
  }
  return (
    <Panel title={t.signUp.title}>
      <FormView
        state={flow}
        submit={t.signUp.submit}
        onSubmit={(value) => flow.signUp({ name: value("nombre"), email: value("email"), password: value("password") })}
      >
        <Field name="nombre" autoComplete="given-name" defaultValue={flow.name} autoFocus />
        <EmailField defaultValue={flow.email} />
        <PasswordField isNew />
        <HaveCodeButton flow={flow} />
      </FormView>
      <p className="eco-links">{link("sign-in", t.signIn.back)}</p>
    </Panel>
  );
}

/** An invitation's link has `?invited`. An invited user sets their first password through the recovery flow. */
export function useIsInvited(): boolean {
  return useInBrowser(() => new URLSearchParams(window.location.search).has("invited"));
}

export function RecoveryView({ link, email, onSignedIn }: ViewProps): ReactElement {
  const { t } = useWording();
  const flow = useRecovery({ onSignedIn });
  const { title, text } = useIsInvited() ? t.invited : t.recovery;

  if (flow.step === "code") {
    return (
      <CodeStep
        flow={flow}
        submit={t.recovery.finish}
        onSubmit={(value) => flow.setPassword({ code: value("codigo"), password: value("password") })}
      >
        <PasswordField isNew label={t.fields.passwordNueva} />
      </CodeStep>
    );
  }
  if (flow.step === "changed") {
    const notice = <Notice>{t.recovery.changed}</Notice>;
    const ownLink: ViewProps["link"] = (view, label) => view !== "recovery" && link(view, label);
    return (
      <SignInView
        {...{ email, onSignedIn }}
        link={ownLink}
        byCode={false}
        notice={flow.error ? <Problem>{flow.error.message}</Problem> : notice}
      />
    );
  }
  if (flow.step !== "start") return <EnteringSteps flow={flow} />;
  return (
    <Panel title={title} text={text}>
      <FormView state={flow} submit={t.recovery.submit} onSubmit={(value) => flow.sendCode({ email: value("email") })}>
        <EmailField autoFocus defaultValue={flow.email || email} />
        <HaveCodeButton flow={flow} />
      </FormView>
      <p className="eco-links">{link("sign-in", t.signIn.back)}</p>
    </Panel>
  );
}
