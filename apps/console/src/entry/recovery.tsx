import { type ReactElement, use } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { goToSignIn } from "../shell/sign-out.tsx";
import { PasswordField } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { ByMailedCode } from "./by-mailed-code.tsx";
import { returnQuery } from "./return-to.tsx";
import { SecondStepContext } from "./second-step.tsx";

export function Recovery(): ReactElement {
  const { t } = useWording();
  const { recovery } = client.api.auth;
  const askSecondStep = use(SecondStepContext);

  async function finish(email: string, value: Values): Promise<void> {
    const password = value("password");
    await recovery.reset.mutate({ email, codigo: value("codigo"), password });
    // The code is spent, so a login that fails must not leave this form asking for it.
    await client
      .login({ email, password })
      .catch(askSecondStep)
      .catch(() => goToSignIn("passwordChanged", returnQuery()));
  }

  return (
    <ByMailedCode
      storageKey="recovery-email"
      title={t.recovery.title}
      text={t.recovery.text}
      sendCode={recovery.start.mutate}
      submit={t.recovery.finish}
      finish={finish}
    >
      <PasswordField isNew label={t.fields.passwordNueva} />
    </ByMailedCode>
  );
}
