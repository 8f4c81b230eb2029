import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useOverview } from "../security/overview.ts";
import { useRecently } from "../security/sign-in-again.tsx";
import { HiddenUsername, PasswordField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Section } from "../ui/page.tsx";

export function Password({ user }: { user: Usuario }): ReactElement {
  const { account } = useWording().t;
  const calls = client.api.user;
  const recently = useRecently();
  const hasPassword = useOverview().data?.hasPassword;
  const isFirst = hasPassword === false;
  const mayHaveNone = hasPassword === undefined && user.authProvider === "google";
  const save = (value: Values): Promise<unknown> =>
    isFirst
      ? recently(() => calls.setFirstPassword.mutate({ password: value("password") }))
      : calls.changePassword.mutate({ passwordActual: value("passwordActual"), passwordNueva: value("passwordNueva") });
  const text = mayHaveNone ? account.googleText : account.passwordText;
  return (
    <Section title={account.password} text={isFirst ? account.firstPasswordText : text}>
      <Form
        submit={isFirst ? account.setPassword : account.changePassword}
        success={account.passwordChanged}
        action={save}
        clearsOnSuccess
      >
        <HiddenUsername email={user.email} />
        {!isFirst && <PasswordField name="passwordActual" />}
        <PasswordField name={isFirst ? "password" : "passwordNueva"} isNew />
      </Form>
    </Section>
  );
}
