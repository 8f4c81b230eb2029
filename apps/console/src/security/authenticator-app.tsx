import { type ReactElement, useState } from "react";
import { client } from "../api.ts";
import { useConfig, useFeature } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { ActionButton } from "../ui/action-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { CodeField } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";
import { Section } from "../ui/page.tsx";
import type { Overview } from "./overview.ts";
import { QrCode } from "./qr-code.tsx";
import { RecoveryCodes } from "./recovery-codes.tsx";
import { useRecently } from "./sign-in-again.tsx";

/** `onAdded` runs once the recovery codes have been put away. */
export function AuthenticatorApp({ overview, onAdded }: { overview: Overview; onAdded?(): void }): ReactElement | null {
  const { t } = useWording();
  const { totp: text } = t;
  const { totp } = client.api.user;
  const recently = useRecently();
  const mayAdd = useConfig()?.enrolment.includes("totp");
  const mayManage = useFeature("totp") && overview.totp;
  const [pending, setPending] = useState<{ secret: string; uri: string }>();
  const [codes, setCodes] = useState<string[]>();

  async function confirm(value: Values): Promise<void> {
    setCodes((await recently(() => totp.confirm.mutate({ codigo: value("codigo") }))).recoveryCodes);
    setPending(undefined);
  }

  function putCodesAway(): void {
    setCodes(undefined);
    onAdded?.();
  }

  if (codes) {
    return (
      <Section title={t.recoveryCodes.title}>
        <RecoveryCodes codes={codes} onSaved={putCodesAway} />
      </Section>
    );
  }
  if (pending) {
    const cancel = (
      <button type="button" onClick={() => setPending(undefined)}>
        {t.cancel}
      </button>
    );
    return (
      <Section title={text.title} text={text.scan}>
        <QrCode text={pending.uri} label={text.qr} />
        <p>
          <span className="muted">{text.key}</span>
          <code className="key">{pending.secret.replace(/.{4}(?!$)/g, "$& ")}</code>
        </p>
        <Form submit={text.confirm} action={confirm} secondary={cancel}>
          <CodeField autoFocus hint={text.confirmHint} />
        </Form>
      </Section>
    );
  }
  if (!mayAdd && !overview.totp) return null;
  return (
    <Section title={text.title} text={overview.totp ? text.on(overview.recoveryCodesLeft) : text.off}>
      <div className="buttons">
        {mayAdd && (
          <ActionButton
            label={overview.totp ? text.replace : text.add}
            className={overview.totp ? undefined : "primary"}
            action={() => recently(() => totp.start.mutate()).then(setPending)}
          />
        )}
        {mayManage && (
          <>
            <DialogButton
              label={text.newCodes}
              action={() =>
                recently(() => totp.newRecoveryCodes.mutate()).then(({ recoveryCodes }) => setCodes(recoveryCodes))
              }
            >
              <p>{text.newCodesText}</p>
            </DialogButton>
            <DialogButton
              label={t.remove}
              title={text.remove}
              className="caution"
              isDestructive
              action={() => recently(() => totp.remove.mutate())}
            >
              <p>{text.removeText}</p>
            </DialogButton>
          </>
        )}
      </div>
    </Section>
  );
}
