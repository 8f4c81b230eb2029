import { type ReactElement, use } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { useRemembered } from "../remembered.ts";
import { goToSignIn } from "../shell/sign-out.tsx";
import { EmailField, PasswordField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Page } from "../ui/page.tsx";
import { CodeStep } from "./code-step.tsx";
import { EntryLink } from "./entry-link.tsx";
import { SecondStepContext } from "./second-step.tsx";

export function Recovery(): ReactElement {
  const { t } = useWording();
  const { recovery } = client.api.auth;
  const askSecondStep = use(SecondStepContext);
  const [email, setEmail] = useRemembered("sessionStorage", "recovery-email");

  async function start(value: Values): Promise<void> {
    await recovery.start.mutate({ email: value("email") });
    setEmail(value("email"));
  }

  if (email) {
    return (
      <CodeStep
        email={email}
        submit={t.recovery.finish}
        action={async (value) => {
          const password = value("password");
          await recovery.reset.mutate({ email, codigo: value("codigo"), password });
          // The code is spent, so a login that fails must not leave this form asking for it.
          await client
            .login({ email, password })
            .catch(askSecondStep)
            .catch(() => goToSignIn("passwordChanged"));
          setEmail("");
        }}
        resend={() => recovery.start.mutate({ email })}
        onBack={() => setEmail("")}
      >
        <PasswordField isNew label={t.fields.passwordNueva} />
      </CodeStep>
    );
  }
  return (
    <Page title={t.recovery.title} isNarrow>
      <p>{t.recovery.text}</p>
      <Form submit={t.recovery.submit} action={start}>
        <EmailField autoFocus />
      </Form>
      <p className="links">
        <EntryLink to="/login">{t.signIn.back}</EntryLink>
      </p>
    </Page>
  );
}
