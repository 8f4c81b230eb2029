import { type ReactElement, use } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { ByMailedCode } from "./by-mailed-code.tsx";
import { SecondStepContext } from "./second-step.tsx";

export function CodeSignIn(): ReactElement {
  const { t } = useWording();
  const { code } = client.api.auth;
  const askSecondStep = use(SecondStepContext);
  return (
    <ByMailedCode
      storageKey="code-sign-in-email"
      title={t.signIn.withCode}
      text={t.signIn.withCodeText}
      sendCode={code.start.mutate}
      submit={t.signIn.title}
      finish={(email, value) => code.verify.mutate({ email, codigo: value("codigo") }).catch(askSecondStep)}
    />
  );
}
