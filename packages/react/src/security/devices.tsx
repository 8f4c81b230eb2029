import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { ignoreGone } from "../state/action.ts";
import { useConfig } from "../state/config.ts";
import { useOwnQuery } from "../state/queries.ts";
import { Section } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { useWording } from "../wording/wording.ts";
import { deviceName } from "./device-name.ts";

export function Devices(): ReactElement {
  const { t, format } = useWording();
  const { devices: text } = t;
  const { client } = useAuth();
  const query = useOwnQuery("devices", ({ api }) => api.user.devices.list.query());
  const providers = useConfig()?.providers ?? [];
  const methods = new Map([
    ...Object.entries(text.methods),
    ...providers.map(({ name, label }) => [name, label] as const),
  ]);
  return (
    <Section title={text.title} text={text.text}>
      <Loaded query={query}>
        {({ devices }) => (
          <ul className="eco-items">
            {devices.map(({ id, current, method, ip, userAgent, createdAt }) => (
              <li key={id}>
                <div>
                  <bdi>{deviceName(userAgent, t)}</bdi>
                  <p className="eco-note">
                    {[format.dateTime(createdAt), methods.get(method) ?? method, ip].filter(Boolean).join(" · ")}
                  </p>
                </div>
                {current ? (
                  <span className="eco-badge eco-active">{text.current}</span>
                ) : (
                  <DialogButton
                    label={t.signOut}
                    title={text.signOut(deviceName(userAgent, t))}
                    className="eco-small"
                    action={() => client.api.user.devices.logout.mutate({ id }).catch(ignoreGone)}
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
