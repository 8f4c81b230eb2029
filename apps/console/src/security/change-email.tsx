import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useRemembered } from "../remembered.ts";
import { CodeField, EmailField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { Section } from "../ui/page.tsx";
import { useRecently } from "./sign-in-again.tsx";

export function ChangeEmail({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  const { changeEmail: text } = t;
  const calls = client.api.user.email;
  const recently = useRecently();
  const [email, setEmail] = useRemembered("sessionStorage", `new-email ${user.id}`);
  const [isChanged, setChanged] = useState(false);

  async function start(value: Values): Promise<void> {
    await recently(() => calls.start.mutate({ email: value("email") }));
    setEmail(value("email"));
    setChanged(false);
  }

  if (email) {
    const confirm = async (value: Values): Promise<void> => {
      await calls.confirm.mutate({ email, codigo: value("codigo"), codigoActual: value("codigoActual") });
      setEmail("");
      setChanged(true);
    };
    const back = (
      <button type="button" onClick={() => setEmail("")}>
        {t.code.startAgain}
      </button>
    );
    return (
      <Section title={text.title} text={text.codesText}>
        <Form key="codes" submit={text.confirm} action={confirm} secondary={back}>
          <CodeField label={text.codeSentTo(email)} autoFocus />
          <CodeField name="codigoActual" label={text.codeSentTo(user.email)} />
        </Form>
      </Section>
    );
  }
  return (
    <Section title={text.title} text={text.text(user.email)}>
      {isChanged && <Notice>{text.changed}</Notice>}
      <Form submit={text.submit} action={start}>
        <EmailField label={text.newEmail} autoComplete="email" />
      </Form>
    </Section>
  );
}
