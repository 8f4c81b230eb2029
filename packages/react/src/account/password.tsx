import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { OwnRemainingKeys } from "../keys/key-list.tsx";
import { useOverview } from "../security/overview.ts";
import { Section } from "../ui/cards.tsx";
import { HiddenUsername, PasswordField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Refusal, requireFitPassword } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";

export function Password({ user }: { user: Usuario }): ReactElement {
  const { account } = useWording().t;
  const calls = useAuth().client.api.user;
  const hasPassword = useOverview().data?.hasPassword;
  const isFirst = hasPassword === false;
  const mayHaveNone = hasPassword === undefined && user.authProvider === "google";
  async function save(value: Values): Promise<unknown> {
    const field = isFirst ? "password" : "passwordNueva";
    const [passwordActual, password] = [value("passwordActual"), value(field)];
    if (!isFirst && !passwordActual) throw new Refusal(({ rules }) => rules.passwordActual, "passwordActual");
    requireFitPassword(password, user, field);
    return isFirst
      ? calls.setFirstPassword.mutate({ password })
      : calls.changePassword.mutate({ passwordActual, passwordNueva: password });
  }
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
        <OwnRemainingKeys />
      </Form>
    </Section>
  );
}
