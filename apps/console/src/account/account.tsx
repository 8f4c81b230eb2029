import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useHasSecurityPage } from "../security/security-page.tsx";
import { goToSignIn, SignOutButton } from "../shell/sign-out.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import type { Edited } from "../ui/edits.ts";
import { Facts } from "../ui/facts.tsx";
import { Field } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Page, Section } from "../ui/page.tsx";
import { AppFields, appFacts, changesIn, useAppFields } from "./app-fields.tsx";
import { Password } from "./password.tsx";
import { ProfileFields } from "./profile-fields.tsx";

export function Account({ user }: { user: Usuario }): ReactElement {
  const { t, format } = useWording();
  const { account } = t;
  const [own, others] = [useAppFields("user"), useAppFields("admin", "server")];
  const hasSecurityPage = useHasSecurityPage();
  const saveProfile = (_value: Values, edited: Edited): Promise<unknown> =>
    client.api.user.update.mutate(changesIn(edited, own));
  return (
    <Page title={account.title} actions={hasSecurityPage && <Link href="/account/security">{t.security.link}</Link>}>
      <div className="columns">
        <Section title={account.profile} text={`${user.email} · ${t.roles[user.rol]}`}>
          <Form submit={t.save} success={account.saved} action={saveProfile}>
            <Field name="nombre" autoComplete="given-name" stored={user.nombre ?? ""} />
            <ProfileFields user={user} isOptional />
            <AppFields user={user} fields={own} />
          </Form>
          {others.length > 0 && <Facts facts={appFacts(user, others, { t, format })} />}
        </Section>

        <Password user={user} />

        <Section title={account.sessions} text={account.sessionsText}>
          <div className="buttons">
            <SignOutButton label={account.signOutHere} />
            <DialogButton
              label={account.signOutEverywhere}
              action={() => client.api.auth.logoutAll.mutate().then(() => goToSignIn())}
            >
              <p>{account.signOutEverywhereText}</p>
            </DialogButton>
          </div>
        </Section>

        <Section title={account.delete} text={account.deleteText}>
          <div className="buttons">
            <DialogButton
              label={account.delete}
              className="caution"
              isDestructive
              action={() => client.api.user.delete.mutate().then(() => goToSignIn())}
            >
              <p>{account.deleteText}</p>
            </DialogButton>
          </div>
        </Section>
      </div>
    </Page>
  );
}
