import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { ignoreGone } from "../state/action.ts";
import { useHasWebAuthn } from "../state/browser.ts";
import { useConfig, useFeature } from "../state/config.ts";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { hasCode, Refusal } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import { deviceName } from "./device-name.ts";
import type { Overview } from "./overview.ts";

const MAX_PASSKEYS = 20;

export function Passkeys({ overview: { passkeys } }: { overview: Overview }): ReactElement | null {
  const { t, format } = useWording();
  const { passkeys: text } = t;
  const { client } = useAuth();
  const hasWebAuthn = useHasWebAuthn();
  const isFull = passkeys.length >= MAX_PASSKEYS;
  const mayAdd = useConfig()?.enrolment.includes("passkey");
  const mayRemove = useFeature("passkeys");
  if (!mayAdd && passkeys.length === 0) return null;

  const add = (value: Values): Promise<unknown> =>
    client.addPasskey({ name: value("name") }).catch((error: unknown) => {
      if (!hasCode(error, "PASSKEY_FAILED")) throw error;
      if (error.cause?.name === "InvalidStateError") throw new Refusal((t) => t.passkeys.alreadyHere);
      // `passkeys.start` refuses only when the list is full. Another tab may have filled it.
      throw error.data?.path === "user.passkeys.start" ? new Refusal((t) => t.passkeys.full(MAX_PASSKEYS)) : error;
    });
  return (
    <Section title={text.title} text={text.text}>
      {passkeys.length > 0 && (
        <ul className="eco-items">
          {passkeys.map(({ id, name, createdAt, lastUsedAt }) => (
            <li key={id}>
              <div>
                <bdi>{name}</bdi>
                <p className="eco-note">
                  {text.added(format.date(createdAt))} · {lastUsedAt ? text.used(format.date(lastUsedAt)) : text.unused}
                </p>
              </div>
              {mayRemove && (
                <DialogButton
                  label={t.remove}
                  title={text.remove(name)}
                  className="eco-small eco-caution"
                  isDestructive
                  action={() => client.api.user.passkeys.remove.mutate({ id }).catch(ignoreGone)}
                >
                  <p>{text.removeText}</p>
                </DialogButton>
              )}
            </li>
          ))}
        </ul>
      )}
      {mayAdd && !hasWebAuthn && <p>{text.unsupported}</p>}
      {mayAdd && isFull && <p>{text.full(MAX_PASSKEYS)}</p>}
      {mayAdd && hasWebAuthn && !isFull && (
        <div className="eco-buttons">
          <DialogButton label={text.add} submit={t.secondStep.submit} action={add}>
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
