import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useConfig, useFeature } from "../config.ts";
import { HAS_WEBAUTHN } from "../entry/passkey-sign-in.tsx";
import { useWording } from "../i18n/language.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Field } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { deviceName } from "./device-name.ts";
import type { Overview } from "./overview.ts";
import { useRecently } from "./sign-in-again.tsx";

export function Passkeys({
  overview: { passkeys },
  onAdded,
}: {
  overview: Overview;
  onAdded?(): void;
}): ReactElement | null {
  const { t, format } = useWording();
  const { passkeys: text } = t;
  const recently = useRecently();
  const mayAdd = useConfig()?.enrolment.includes("passkey");
  const mayRemove = useFeature("passkeys");
  if (!mayAdd && passkeys.length === 0) return null;
  return (
    <Section title={text.title} text={text.text}>
      {passkeys.length > 0 && (
        <ul className="items">
          {passkeys.map(({ id, name, createdAt, lastUsedAt }) => (
            <li key={id}>
              <div>
                <bdi>{name}</bdi>
                <p className="note">
                  {text.added(format.date(createdAt))} · {lastUsedAt ? text.used(format.date(lastUsedAt)) : text.unused}
                </p>
              </div>
              {mayRemove && (
                <DialogButton
                  label={t.remove}
                  title={text.remove(name)}
                  className="small caution"
                  isDestructive
                  action={() => recently(() => client.api.user.passkeys.remove.mutate({ id }))}
                >
                  <p>{text.removeText}</p>
                </DialogButton>
              )}
            </li>
          ))}
        </ul>
      )}
      {mayAdd && !HAS_WEBAUTHN && <p>{text.unsupported}</p>}
      {mayAdd && HAS_WEBAUTHN && (
        <div className="buttons">
          <DialogButton
            label={text.add}
            submit={t.secondStep.submit}
            action={(value) => recently(() => client.addPasskey({ name: value("name") })).then(onAdded)}
          >
            <Field
              name="name"
              label={text.name}
              hint={text.nameHint}
              defaultValue={deviceName(navigator.userAgent, t)}
              maxLength={100}
              autoComplete="off"
            />
          </DialogButton>
        </div>
      )}
    </Section>
  );
}
