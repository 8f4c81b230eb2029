import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useFeature } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { goTo } from "../site.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { BanButton } from "./ban-button.tsx";
import { EditUserButton } from "./edit-user-button.tsx";
import { outranks } from "./ranks.ts";
import { UnbanButton } from "./unban-button.tsx";

export function UserActions({ user, actor }: { user: Usuario; actor: Usuario }): ReactElement {
  const { moderation, account, users: text } = useWording().t;
  const mayEdit = useFeature("user-editing");
  if (!outranks(actor, user)) return <p className="muted">{text.outranked}</p>;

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
    <div className="buttons">
      {mayEdit && <EditUserButton user={user} />}
      <BanButton user={user} className="caution" />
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
      </DialogButton>
      <DialogButton
        label={account.delete}
        className="caution"
        isDestructive
        action={() => users.delete.mutate({ id }).then(() => goTo("/admin/users", { replace: true }))}
      >
        {describe(account.deleteText)}
      </DialogButton>
    </div>
  );
}
