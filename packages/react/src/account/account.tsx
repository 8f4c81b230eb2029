import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useContext } from "react";
import { OwnRemainingKeys } from "../keys/key-list.tsx";
import { ForUser } from "../session/confirming.tsx";
import { LeavingContext, SignOutButton } from "../session/sign-out.tsx";
import { useFeature } from "../state/config.ts";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import type { Edited } from "../ui/edits.ts";
import { Facts } from "../ui/facts.tsx";
import { Field } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { useWording } from "../wording/wording.ts";
import { AppFields, appFacts, changesIn, useAppFields } from "./app-fields.tsx";
import { Password } from "./password.tsx";
import { ProfileFields } from "./profile-fields.tsx";

/** Lets the user edit their profile, change their password, sign out everywhere and delete their account. */
export function Account({ className }: { className?: string }): ReactElement {
  return <ForUser className={className}>{(user) => <AccountCards user={user} />}</ForUser>;
}

function AccountCards({ user }: { user: Usuario }): ReactElement {
  const { client } = useAuth();
  const { onLeft } = useContext(LeavingContext);
  const hasTeams = useFeature("teams");
  const { t, format } = useWording();
  const { account } = t;
  const [own, others] = [useAppFields("user"), useAppFields("admin", "server")];

  const saveProfile = (_value: Values, edited: Edited): Promise<unknown> =>
    client.api.user.update.mutate(changesIn(edited, own));
  return (
    <div className="eco-columns">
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
        <div className="eco-buttons">
          <SignOutButton label={account.signOutHere} />
          <DialogButton
            label={account.signOutEverywhere}
            action={() => client.api.auth.logoutAll.mutate().then(onLeft)}
          >
            <p>{account.signOutEverywhereText}</p>
            <OwnRemainingKeys />
          </DialogButton>
        </div>
      </Section>

      <Section title={account.delete} text={account.deleteText}>
        <div className="eco-buttons">
          <DialogButton
            label={account.delete}
            className="eco-caution"
            isDestructive
            action={() => client.api.user.delete.mutate().then(onLeft)}
          >
            <p>{account.deleteText}</p>
            {hasTeams && <p>{account.deleteTeamsText}</p>}
          </DialogButton>
        </div>
      </Section>
    </div>
  );
}
