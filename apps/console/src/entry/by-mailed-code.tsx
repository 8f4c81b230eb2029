import type { ReactElement, ReactNode } from "react";
import { useWording } from "../i18n/language.tsx";
import { useRemembered } from "../remembered.ts";
import { EmailField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { CodeStep } from "./code-step.tsx";
import { EntryLink } from "./entry-link.tsx";

interface ByMailedCodeProps {
  /** Under which the address outlasts a reload, as when a phone's owner goes to fetch the code. */
  storageKey: string;
  title: string;
  text: string;
  sendCode(input: { email: string }): Promise<unknown>;
  submit: string;
  finish(email: string, value: Values): Promise<unknown>;
  /** Fields that go with the code. */
  children?: ReactNode;
}

/** Asks for an address, and then for the code that was sent there. */
export function ByMailedCode({ storageKey, title, text, sendCode, finish, ...step }: ByMailedCodeProps): ReactElement {
  const { t } = useWording();
  const [email, setEmail] = useRemembered("sessionStorage", storageKey);
  const forget = (): void => setEmail("");

  if (email) {
    return (
      <CodeStep
        {...step}
        email={email}
        action={(value) => finish(email, value).then(forget)}
        resend={() => sendCode({ email })}
        onBack={forget}
      />
    );
  }
  return (
    <Page title={title} isNarrow>
      <p>{text}</p>
      <Form
        submit={t.recovery.submit}
        action={(value) => sendCode({ email: value("email") }).then(() => setEmail(value("email")))}
      >
        <EmailField autoFocus />
      </Form>
      <p className="links">
        <EntryLink to="/login">{t.signIn.back}</EntryLink>
      </p>
    </Page>
  );
}
