import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useState } from "react";
import { useSecondsUntil } from "../state/clock.ts";
import { useConfig } from "../state/config.ts";
import { useRemembered } from "../state/remembered.ts";
import { Section } from "../ui/cards.tsx";
import { CodeField, EmailField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { requireCode, requireEmail, reword } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";

const CODE_LIFETIME_MS = 600_000;

export function ChangeEmail({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  const { changeEmail: text } = t;
  const calls = useAuth().client.api.user.email;
  const cooldownS = useConfig()?.codeCooldownS ?? 0;
  const [asked, setAsked] = useRemembered<{ userId: string; email: string; at: number; isLeft?: true }>("new-email");
  const [isChanged, setChanged] = useState(false);
  const hasCodes = useSecondsUntil(asked?.userId === user.id ? asked.at + CODE_LIFETIME_MS : 0) > 0;

  async function start(value: Values): Promise<void> {
    const email = value("email");
    requireEmail(email);
    setChanged(false);
    // No new codes would go out yet, and the ones that the user holds still work.
    if (hasCodes && asked?.email === email && Date.now() < asked.at + cooldownS * 1000)
      return setAsked({ ...asked, isLeft: undefined });
    await calls.start.mutate({ email });
    setAsked({ userId: user.id, email, at: Date.now() });
  }

  if (asked && hasCodes && !asked.isLeft) {
    const { email } = asked;
    const confirm = async (value: Values): Promise<void> => {
      for (const field of ["codigo", "codigoActual"]) requireCode(value(field), field);
      // The server checks both codes as one, so it cannot say which of them is wrong.
      await calls.confirm
        .mutate({ email, codigo: value("codigo"), codigoActual: value("codigoActual") })
        .catch(reword("INVALID_CODE", ({ changeEmail }) => changeEmail.wrongCodes));
      setAsked(null);
      setChanged(true);
    };
    const back = (
      <button type="button" onClick={() => setAsked({ ...asked, isLeft: true })}>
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
        <EmailField label={text.newEmail} autoComplete="email" defaultValue={hasCodes ? asked?.email : undefined} />
      </Form>
    </Section>
  );
}
