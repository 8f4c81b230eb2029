import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { AppFields, changesIn, useAppFields } from "../account/app-fields.tsx";
import { ProfileFields } from "../account/profile-fields.tsx";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import type { Edited } from "../ui/edits.ts";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";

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
