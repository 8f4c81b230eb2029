import type { Usuario } from "@eco-it/client";
import { ActionButton, DialogButton, Field, Notice, RemainingKeys, useFeature } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { goTo } from "../site.ts";
import { BanButton } from "./ban-button.tsx";
import { EditUserButton } from "./edit-user-button.tsx";
import { lastUserList } from "./list-params.ts";
import { outranks } from "./ranks.ts";
import { UnbanButton } from "./unban-button.tsx";
import { useKeysOf } from "./user-keys.tsx";
import { useIsInvited } from "./user-labels.tsx";

export function UserActions({ user, actor }: { user: Usuario; actor: Usuario }): ReactElement {
  const { moderation, account, fields, users: text } = useWording().t;
  const [mayEdit, mayImpersonate, hasTeams] = [
    useFeature("user-editing"),
    useFeature("impersonation"),
    useFeature("teams"),
  ];
  const [isInvited, keys] = [useIsInvited(user), useKeysOf(user, actor)?.data?.keys];
  const [isInvitedAgain, setInvitedAgain] = useState(false);
  if (!outranks(actor, user)) return <p className="eco-muted">{text.outranked}</p>;

  const { users } = client.api.admin;
  const { id } = user;
  const isPromotion = user.rol === "user";
  const describe = (consequence: string): ReactElement => (
    <p>
      <strong>{user.email}</strong>
      <br />
      {consequence}
    </p>
  );
  return (
    <div className="eco-buttons">
      {mayEdit && <EditUserButton user={user} />}
      {isInvited && (
        <ActionButton
          label={text.inviteAgain}
          action={() =>
            users.invite.mutate({ email: user.email, nombre: user.nombre ?? "" }).then(() => setInvitedAgain(true))
          }
        />
      )}
      {isInvitedAgain && <Notice>{text.invitedAgain}</Notice>}
      {mayImpersonate && user.status !== "banned" && (
        <DialogButton
          label={moderation.impersonate}
          action={(value) => client.impersonate({ id, reason: value("reason") }).then(() => goTo("/account"))}
        >
          {describe(moderation.impersonateText)}
          <Field name="reason" label={fields.motivo} autoComplete="off" maxLength={500} />
        </DialogButton>
      )}
      <BanButton user={user} className="eco-caution" />
      {user.status === "banned" && <UnbanButton user={user} />}
      {actor.rol === "superadmin" && (
        <DialogButton
          label={isPromotion ? moderation.makeAdmin : moderation.makeUser}
          action={() => users.setRole.mutate({ id, rol: isPromotion ? "admin" : "user" })}
        >
          {describe(isPromotion ? moderation.makeAdminText : moderation.makeUserText)}
        </DialogButton>
      )}
      <DialogButton label={account.signOutEverywhere} action={() => users.logout.mutate({ id })}>
        {describe(account.signOutEverywhereText)}
        <RemainingKeys keys={keys} />
      </DialogButton>
      <DialogButton
        label={account.delete}
        className="eco-caution"
        isDestructive
        action={() => users.delete.mutate({ id }).then(() => goTo(lastUserList(), { replace: true }))}
      >
        {describe(account.deleteText)}
        {hasTeams && <p>{moderation.deleteTeamsText}</p>}
      </DialogButton>
    </div>
  );
}
