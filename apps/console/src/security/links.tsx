import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useEffect } from "react";
import { client } from "../api.ts";
import { useConfig, useFeature } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { ActionButton } from "../ui/action-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { ErrorNotice, Notice } from "../ui/notice.tsx";
import { Section } from "../ui/page.tsx";
import { useOverview } from "./overview.ts";
import { useRecently } from "./sign-in-again.tsx";

export function Links(): ReactElement | null {
  const { t, format } = useWording();
  const { links: text } = t;
  const recently = useRecently();
  const providers = useConfig()?.providers ?? [];
  const mayChange = useFeature("linking");
  const identities = useOverview().data?.identities;
  const { mutate: finish, error, isSuccess, reset } = useMutation({ mutationFn: () => recently(client.finishLink) });
  useEffect(() => {
    if (window.location.hash.startsWith("#link=")) finish();
  }, [finish]);

  // A provider that is no longer configured shows for as long as it is linked.
  const names = [
    ...new Set([
      ...(mayChange ? providers.map(({ name }) => name) : []),
      ...(identities ?? []).map(({ provider }) => provider),
    ]),
  ];
  if (!identities || names.length === 0) return null;
  return (
    <Section title={text.title} text={text.text}>
      {error && <ErrorNotice error={error} />}
      {isSuccess && <Notice>{text.done}</Notice>}
      <ul className="items">
        {names.map((name) => {
          const label = providers.find((provider) => provider.name === name)?.label ?? name;
          const linkedAt = identities.find(({ provider }) => provider === name)?.createdAt;
          return (
            <li key={name}>
              <div>
                {label}
                <p className="note">{linkedAt ? text.since(format.date(linkedAt)) : text.notLinked}</p>
              </div>
              {mayChange && !linkedAt && (
                <ActionButton
                  label={text.link}
                  title={text.linkTo(label)}
                  className="small"
                  action={() => client.linkProvider(name)}
                />
              )}
              {mayChange && linkedAt && (
                <DialogButton
                  label={text.unlink}
                  title={text.unlinkFrom(label)}
                  className="small caution"
                  isDestructive
                  action={() =>
                    recently(() => client.api.user.identities.remove.mutate({ provider: name })).then(reset)
                  }
                >
                  <p>{text.unlinkText}</p>
                </DialogButton>
              )}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
