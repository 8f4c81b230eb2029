import { type ReactElement, use } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useRemembered } from "../remembered.ts";
import { EmailField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { CodeStep } from "./code-step.tsx";
import { EntryLink } from "./entry-link.tsx";
import { SecondStepContext } from "./second-step.tsx";

export function CodeSignIn(): ReactElement {
  const { t } = useWording();
  const { code } = client.api.auth;
  const askSecondStep = use(SecondStepContext);
  const [email, setEmail] = useRemembered("sessionStorage", "code-sign-in-email");

  async function start(value: Values): Promise<void> {
    await code.start.mutate({ email: value("email") });
    setEmail(value("email"));
  }

  if (email) {
    return (
      <CodeStep
        email={email}
        submit={t.signIn.title}
        action={async (value) => {
          await code.verify.mutate({ email, codigo: value("codigo") }).catch(askSecondStep);
          setEmail("");
        }}
        resend={() => code.start.mutate({ email })}
        onBack={() => setEmail("")}
      />
    );
  }
  return (
    <Page title={t.signIn.withCode} isNarrow>
      <p>{t.signIn.withCodeText}</p>
      <Form submit={t.recovery.submit} action={start}>
        <EmailField autoFocus />
      </Form>
      <p className="links">
        <EntryLink to="/login">{t.signIn.back}</EntryLink>
      </p>
    </Page>
  );
}
