import type { BanDetail } from "@eco-it/client";
import { type ReactElement, useEffect, useState } from "react";
import { useHistoryState } from "wouter/use-browser-location";
import { client } from "../api.ts";
import { useConfig } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { type SignInNotice, signOut } from "../shell/sign-out.tsx";
import { BanTerms } from "../ui/ban-terms.tsx";
import { EmailField, PasswordField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNotice, Notice, Problem } from "../ui/notice.tsx";
import { Page } from "../ui/page.tsx";
import { EntryLink } from "./entry-link.tsx";

function GoogleSignIn(): ReactElement | null {
  const { t } = useWording();
  const config = useConfig();
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    if (new URLSearchParams(window.location.search).has("error")) client.finishGoogle().catch(setError);
  }, []);
  if (!config?.google) return null;
  return (
    <>
      <p className="divider">{t.signIn.or}</p>
      <button type="button" onClick={() => client.startGoogle({ redirect: window.location.href })}>
        {t.signIn.google}
      </button>
      {error !== undefined && <ErrorNotice error={error} />}
    </>
  );
}

export function SignIn(): ReactElement {
  const { t } = useWording();
  const notice = useHistoryState<{ notice?: SignInNotice } | null>()?.notice;
  const isOpen = useConfig()?.signUp;
  const [ban, setBan] = useState<BanDetail>();
  useEffect(() => client.on("USER_BANNED", setBan), []);

  if (ban) {
    return (
      <Page key="banned" title={t.banned.title} isNarrow>
        <BanTerms {...ban} />
        <button type="button" onClick={() => setBan(undefined)}>
          {t.signIn.back}
        </button>
      </Page>
    );
  }
  return (
    <Page title={t.signIn.title} isNarrow>
      {notice === "expired" && <Notice>{t.signIn.expired}</Notice>}
      {notice === "passwordChanged" && <Notice>{t.recovery.changed}</Notice>}
      {notice === "signOutFailed" && <Problem onRetry={signOut}>{t.signOutFailed}</Problem>}
      <Form
        submit={t.signIn.title}
        action={(value) => client.login({ email: value("email"), password: value("password") })}
      >
        <EmailField autoFocus />
        <PasswordField />
      </Form>
      <GoogleSignIn />
      <p className="links">
        <EntryLink to="/recover">{t.signIn.forgot}</EntryLink>
        {isOpen && <EntryLink to="/signup">{t.signIn.create}</EntryLink>}
      </p>
    </Page>
  );
}
