import { useAuth } from "@eco-it/client/react";
import { type ReactElement, useEffect, useState } from "react";
import { prepareVisit, takeProviderReturn } from "../entry/provider-visit.ts";
import { ignoreGone, useAction } from "../state/action.ts";
import { useConfig, useFeature } from "../state/config.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Notice, Problem } from "../ui/notice.tsx";
import { useWording } from "../wording/wording.ts";
import { useOverview } from "./overview.ts";

export function Links(): ReactElement | null {
  const { t, format } = useWording();
  const { links: text } = t;
  const { client } = useAuth();
  const config = useConfig();
  const providers = config?.providers ?? [];
  const mayChange = useFeature("linking");
  const { data: overview, refetch } = useOverview();
  const identities = overview?.identities;
  const { run, error } = useAction();
  /** After a link is made, this holds the providers that were linked before it. */
  const [linkedBeside, setLinkedBeside] = useState<string[]>();

  useEffect(() => {
    if (!identities || !takeProviderReturn(client, "link")) return;
    run(async () => {
      await client.finishLink();
      await refetch();
      setLinkedBeside(identities.map(({ provider }) => provider));
    });
  }, [client, Boolean(identities)]);
  // The success notice appears only while the list shows the new link too.
  const isLinked = linkedBeside && identities?.some(({ provider }) => !linkedBeside.includes(provider));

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
      {error && <Problem>{error.message}</Problem>}
      {isLinked && <Notice>{text.done}</Notice>}
      <ul className="eco-items">
        {names.map((name) => {
          const label = providers.find((provider) => provider.name === name)?.label ?? name;
          const linkedAt = identities.find(({ provider }) => provider === name)?.createdAt;
          return (
            <li key={name}>
              <div>
                {label}
                <p className="eco-note">{linkedAt ? text.since(format.date(linkedAt)) : text.notLinked}</p>
              </div>
              {mayChange && !linkedAt && (
                <ActionButton
                  label={text.link}
                  title={text.linkTo(label)}
                  className="eco-small"
                  action={async () => config && client.linkProvider(name, { redirect: prepareVisit("link", config) })}
                />
              )}
              {mayChange && linkedAt && (
                <DialogButton
                  label={text.unlink}
                  title={text.unlinkFrom(label)}
                  className="eco-small eco-caution"
                  isDestructive
                  action={() => client.api.user.identities.remove.mutate({ provider: name }).catch(ignoreGone)}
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
