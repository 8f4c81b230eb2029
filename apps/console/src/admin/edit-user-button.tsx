import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { AppFields, changedValues, useAppFields } from "../account/app-fields.tsx";
import { ProfileFields } from "../account/profile-fields.tsx";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";

const PROFILE = ["nombre", "apellido", "edad", "telefono"] as const;

export function EditUserButton({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  const fields = useAppFields("user", "admin");

  function save(value: Values): Promise<unknown> {
    const changed = PROFILE.filter((name) => value(name) !== String(user[name] ?? ""));
    const profile = Object.fromEntries(changed.map((name) => [name, value(name)]));
    return client.api.admin.users.update.mutate({ ...profile, ...changedValues(value, user, fields), id: user.id });
  }

  return (
    <DialogButton label={t.users.edit} title={`${t.users.edit} ${user.email}`} submit={t.save} action={save}>
      <Field name="nombre" autoComplete="off" defaultValue={user.nombre ?? ""} />
      <ProfileFields user={user} isOptional isSomeoneElse />
      <AppFields user={user} fields={fields} />
    </DialogButton>
  );
}
