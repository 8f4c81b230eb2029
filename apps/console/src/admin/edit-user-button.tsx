import type { Usuario } from "@eco-it/client";
import type { Edited, Values } from "@eco-it/react/parts";
import { AppFields, changesIn, DialogButton, Field, ProfileFields, useAppFields } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

export function EditUserButton({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  const fields = useAppFields("user", "admin");
  const save = (_value: Values, edited: Edited): Promise<unknown> =>
    client.api.admin.users.update.mutate({ ...changesIn(edited, fields), id: user.id });

  return (
    <DialogButton label={t.users.edit} title={`${t.users.edit} ${user.email}`} submit={t.save} action={save}>
      <Field name="nombre" autoComplete="off" stored={user.nombre ?? ""} />
      <ProfileFields user={user} isOptional isSomeoneElse />
      <AppFields user={user} fields={fields} />
    </DialogButton>
  );
}
