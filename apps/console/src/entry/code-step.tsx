import { useMutation } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { useConfig } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { CodeField, HiddenUsername } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { ErrorNotice, Notice } from "../ui/notice.tsx";
import { Page } from "../ui/page.tsx";

/** Seconds until another code may be asked for, and what starts the wait again. */
function useCooldown(): [number, () => void] {
  const cooldownS = useConfig()?.codeCooldownS ?? 0;
  const [sentAt, setSentAt] = useState(Date.now);
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const waitedS = Math.floor(Math.max(0, now - sentAt) / 1000);
  return [Math.max(0, cooldownS - waitedS), () => setSentAt(Date.now())];
}

interface CodeStepProps {
  email: string;
  submit: string;
  action(values: Values): Promise<unknown>;
  resend(): Promise<unknown>;
  onBack(): void;
  /** Fields that go with the code. */
  children?: ReactNode;
}

export function CodeStep({ email, submit, action, resend, onBack, children }: CodeStepProps): ReactElement {
  const { t } = useWording();
  const [secondsLeft, restart] = useCooldown();
  const resending = useMutation({ mutationFn: resend, onSuccess: restart });
  const timeLeft = `${Math.floor(secondsLeft / 60)}:${String(secondsLeft % 60).padStart(2, "0")}`;
  return (
    <Page title={t.code.title} isNarrow>
      <p>{t.code.sentTo(email)}</p>
      <Form submit={submit} action={action}>
        <HiddenUsername email={email} />
        <CodeField autoFocus />
        {children}
      </Form>
      {resending.isSuccess && <Notice>{t.code.resent}</Notice>}
      {resending.isError && <ErrorNotice error={resending.error} />}
      <p className="links">
        <button
          type="button"
          className="link"
          disabled={secondsLeft > 0 || resending.isPending}
          onClick={() => resending.mutate()}
        >
          {secondsLeft > 0 ? t.code.resendIn(timeLeft) : t.code.resend}
        </button>
        <button type="button" className="link" onClick={onBack}>
          {t.code.startAgain}
        </button>
      </p>
    </Page>
  );
}
