import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { client, trpc } from "../api.ts";
import { useConfig } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Section } from "../ui/page.tsx";
import { deviceName } from "./device-name.ts";

export function Devices(): ReactElement {
  const { t, format } = useWording();
  const { devices: text } = t;
  const query = useQuery(trpc.user.devices.list.queryOptions());
  const providers = useConfig()?.providers ?? [];
  const methods = new Map([
    ...Object.entries(text.methods),
    ...providers.map(({ name, label }) => [name, label] as const),
  ]);
  return (
    <Section title={text.title} text={text.text}>
      <Loaded query={query}>
        {({ devices }) => (
          <ul className="items">
            {devices.map(({ id, current, method, ip, userAgent, createdAt }) => (
              <li key={id}>
                <div>
                  <bdi>{deviceName(userAgent, t)}</bdi>
                  <p className="note">
                    {[format.dateTime(createdAt), methods.get(method) ?? method, ip].filter(Boolean).join(" · ")}
                  </p>
                </div>
                {current ? (
                  <span className="badge active">{text.current}</span>
                ) : (
                  <DialogButton
                    label={t.signOut}
                    title={text.signOut(deviceName(userAgent, t))}
                    className="small"
                    action={() => client.api.user.devices.logout.mutate({ id })}
                  >
                    <p>{text.signOutText}</p>
                  </DialogButton>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}
