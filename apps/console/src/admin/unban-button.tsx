import type { Usuario } from "@eco-it/client";
import { DialogButton } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { PresentBan, useSeenBan } from "./seen-ban.tsx";

export function UnbanButton({ user }: { user: Usuario }): ReactElement {
  const { moderation } = useWording().t;
  const { seen, dialog, change } = useSeenBan(user);
  return (
    <DialogButton
      label={moderation.unban}
      {...dialog}
      action={() => change((target) => client.api.admin.users.unban.mutate(target))}
    >
      <p>
        <strong>{user.email}</strong>
        <br />
        {moderation.unbanText}
      </p>
      <PresentBan user={seen} />
    </DialogButton>
  );
}
