import { useAuth } from "@eco-it/client/react";
import { type ReactElement, useState } from "react";
import { RemovedList } from "../entry/steps.tsx";
import type { Removed } from "../entry/use-entering.ts";
import { ignoreGone } from "../state/action.ts";
import { useSecondsUntil } from "../state/clock.ts";
import { useConfig, useFeature } from "../state/config.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { CodeField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Problem } from "../ui/notice.tsx";
import { requireCode } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import type { Overview } from "./overview.ts";
import { QrCode } from "./qr-code.tsx";
import { RecoveryCodes, useUnsavedCodes } from "./recovery-codes.tsx";

/** The server forgets an authenticator secret that has not been confirmed in this time. */
const PENDING_MS = 600_000;

export function AuthenticatorApp({
  overview,
  isRequired,
}: {
  overview: Overview;
  isRequired?: boolean;
}): ReactElement | null {
  const { t } = useWording();
  const { totp: text } = t;
  const { client, user } = useAuth();
  const { totp } = client.api.user;
  const mayAdd = useConfig()?.enrolment.includes("totp");
  const mayManage = useFeature("totp") && overview.totp;
  const [pending, setPending] = useState<{ secret: string; uri: string; expiresAt: number }>();
  const hasExpired = useSecondsUntil(pending?.expiresAt ?? 0) === 0;
  const [unsaved, setUnsaved] = useUnsavedCodes(user);
  const [removed, setRemoved] = useState<Removed>();

  async function start(): Promise<void> {
    const expiresAt = Date.now() + PENDING_MS;
    setPending({ ...(await totp.start.mutate()), expiresAt });
  }

  function showCodes({ recoveryCodes: codes }: { recoveryCodes: string[] }): void {
    setUnsaved({ userId: user?.id ?? "", codes, isRequired, replacesOthers: overview.totp });
    setPending(undefined);
  }

  async function confirm(value: Values): Promise<void> {
    requireCode(value("codigo"));
    showCodes(await totp.confirm.mutate({ codigo: value("codigo") }));
  }

  if (unsaved) {
    return (
      <Section title={t.recoveryCodes.title}>
        <RecoveryCodes {...unsaved} onSaved={() => setUnsaved(null)} />
      </Section>
    );
  }
  if (pending && !hasExpired) {
    const cancel = (
      <button type="button" onClick={() => setPending(undefined)}>
        {t.cancel}
      </button>
    );
    return (
      <Section title={text.title} text={text.scan}>
        <QrCode text={pending.uri} label={text.qr} />
        <p>
          <span className="eco-muted">{text.key}</span>
          <code className="eco-key">{pending.secret.replace(/.{4}(?!$)/g, "$& ")}</code>
        </p>
        {overview.totp && <p>{text.replaceText}</p>}
        <Form submit={text.confirm} action={confirm} secondary={cancel}>
          <CodeField autoFocus hint={text.confirmHint} />
        </Form>
      </Section>
    );
  }
  if (!mayAdd && !overview.totp) return null;
  return (
    <Section title={text.title} text={overview.totp ? text.on(overview.recoveryCodesLeft) : text.off}>
      {pending && <Problem>{text.expired}</Problem>}
      {removed && <RemovedList removed={removed} />}
      <div className="eco-buttons">
        {mayAdd && (
          <ActionButton
            label={overview.totp ? text.replace : text.add}
            className={overview.totp ? undefined : "eco-primary"}
            action={start}
          />
        )}
        {mayManage && (
          <>
            <DialogButton
              label={text.newCodes}
              action={() => totp.newRecoveryCodes.mutate().then(showCodes, ignoreGone)}
            >
              <p>{text.newCodesText}</p>
            </DialogButton>
            <DialogButton
              label={t.remove}
              title={text.remove}
              className="eco-caution"
              isDestructive
              action={() => totp.remove.mutate().then((reply) => setRemoved(reply.removed), ignoreGone)}
            >
              <p>{text.removeText}</p>
            </DialogButton>
          </>
        )}
      </div>
    </Section>
  );
}
