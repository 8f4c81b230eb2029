import { ApiError } from "@eco-it/client";
import { type ReactElement, use } from "react";
import { useHistoryState } from "wouter/use-browser-location";
import { client } from "../api.ts";
import { useConfig, useFeature } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { type SignInNotice, signOut } from "../shell/sign-out.tsx";
import { EmailField, PasswordField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNotice, Notice, Problem } from "../ui/notice.tsx";
import { Page } from "../ui/page.tsx";
import { EntryLink } from "./entry-link.tsx";
import { HAS_WEBAUTHN, PasskeySignIn } from "./passkey-sign-in.tsx";
import { ProviderButtons, useProviderError } from "./providers.tsx";
import { SecondStepContext } from "./second-step.tsx";

export function SignIn(): ReactElement {
  const { t } = useWording();
  const notice = useHistoryState<{ notice?: SignInNotice } | null>()?.notice;
  const config = useConfig();
  const askSecondStep = use(SecondStepContext);
  const providerError = useProviderError(askSecondStep);
  const providers = config?.providers ?? [];
  const mayLink = useFeature("linking");
  const hasCodes = useFeature("code-sign-in");
  const hasPasskeys = HAS_WEBAUTHN && config?.enrolment.includes("passkey");
  return (
    <Page title={t.signIn.title} isNarrow>
      {notice === "expired" && <Notice>{t.signIn.expired}</Notice>}
      {notice === "passwordChanged" && <Notice>{t.recovery.changed}</Notice>}
      {notice === "ticketDied" && <Problem>{t.secondStep.dead}</Problem>}
      {notice === "signOutFailed" && <Problem onRetry={signOut}>{t.signOutFailed}</Problem>}
      {providerError !== undefined && <ErrorNotice error={providerError} />}
      {mayLink && providerError instanceof ApiError && providerError.code === "LINK_REQUIRED" && (
        <Notice>{t.links.thenLink}</Notice>
      )}
      <Form
        submit={t.signIn.title}
        action={(value) => client.login({ email: value("email"), password: value("password") }).catch(askSecondStep)}
      >
        <EmailField autoFocus autoComplete={hasPasskeys ? "username webauthn" : "username"} />
        <PasswordField />
      </Form>
      {(hasPasskeys || providers.length > 0) && <p className="divider">{t.signIn.or}</p>}
      {hasPasskeys && <PasskeySignIn />}
      <ProviderButtons providers={providers} />
      <p className="links">
        <EntryLink to="/recover">{t.signIn.forgot}</EntryLink>
        {hasCodes && <EntryLink to="/code">{t.signIn.withCode}</EntryLink>}
        {config?.signUp && <EntryLink to="/signup">{t.signIn.create}</EntryLink>}
      </p>
    </Page>
  );
}
