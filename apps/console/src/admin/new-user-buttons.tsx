import type { Usuario } from "@eco-it/client";
import type { Values } from "@eco-it/react/parts";
import {
  DialogButton,
  EmailField,
  Field,
  PasswordField,
  requireFitPassword,
  Select,
  useConfig,
} from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { goTo } from "../site.ts";

function person(value: Values): { nombre: string; email: string; rol: "user" | "admin" } {
  return { nombre: value("nombre"), email: value("email"), rol: value("rol") === "admin" ? "admin" : "user" };
}

const { create, invite } = client.api.admin.users;
const showUser = ({ id }: Usuario): void => goTo(`/admin/users/${id}`);

async function createUser(value: Values): Promise<void> {
  const input = { ...person(value), apellido: value("apellido"), password: value("password") };
  requireFitPassword(input.password, input);
  showUser(await create.mutate(input));
}

export function NewUserButtons({ actor }: { actor: Usuario }): ReactElement {
  const { t } = useWording();
  const mayInvite = useConfig()?.features.includes("invitations");
  const role = actor.rol === "superadmin" && (
    <Select name="rol" label={t.fields.rol} options={{ user: t.roles.user, admin: t.roles.admin }} />
  );
  return (
    <div className="eco-buttons">
      {mayInvite && (
        <DialogButton
          label={t.users.invite}
          submit={t.users.inviteSubmit}
          action={(value) => invite.mutate(person(value)).then(showUser)}
        >
          <p>{t.users.inviteText}</p>
          <Field name="nombre" autoComplete="off" />
          <EmailField autoComplete="off" />
          {role}
        </DialogButton>
      )}
      <DialogButton label={t.users.create} submit={t.users.createSubmit} className="eco-primary" action={createUser}>
        <Field name="nombre" autoComplete="off" />
        <Field name="apellido" autoComplete="off" isOptional />
        <EmailField autoComplete="off" />
        <PasswordField isNew />
        {role}
      </DialogButton>
    </div>
  );
}
