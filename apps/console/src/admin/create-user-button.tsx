import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { goTo } from "../site.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { EmailField, Field, PasswordField, Select } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";

async function createUser(value: Values): Promise<void> {
  const { id } = await client.api.admin.users.create.mutate({
    nombre: value("nombre"),
    apellido: value("apellido"),
    email: value("email"),
    password: value("password"),
    rol: value("rol") === "admin" ? "admin" : "user",
  });
  goTo(`/admin/users/${id}`);
}

export function CreateUserButton({ actor }: { actor: Usuario }): ReactElement {
  const { t } = useWording();
  return (
    <DialogButton label={t.users.create} submit={t.users.createSubmit} className="primary" action={createUser}>
      <Field name="nombre" autoComplete="off" />
      <Field name="apellido" autoComplete="off" isOptional />
      <EmailField autoComplete="off" />
      <PasswordField isNew />
      {actor.rol === "superadmin" && (
        <Select name="rol" label={t.fields.rol} options={{ user: t.roles.user, admin: t.roles.admin }} />
      )}
    </DialogButton>
  );
}
