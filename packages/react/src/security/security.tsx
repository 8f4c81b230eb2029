import type { ReactElement } from "react";
import { ForUser } from "../session/confirming.tsx";
import { useConfigQuery, useFeature } from "../state/config.ts";
import { Loaded } from "../ui/loaded.tsx";
import { AuthenticatorApp } from "./authenticator-app.tsx";
import { ChangeEmail } from "./change-email.tsx";
import { Devices } from "./devices.tsx";
import { Links } from "./links.tsx";
import { useHasFactors, useOverview } from "./overview.ts";
import { Passkeys } from "./passkeys.tsx";

/** `isRequired` says that the user cannot go on without a factor. */
export function Factors({ isRequired }: { isRequired?: boolean }): ReactElement {
  return (
    <Loaded query={useOverview()}>
      {(overview) => (
        <>
          <AuthenticatorApp overview={overview} isRequired={isRequired} />
          <Passkeys overview={overview} />
        </>
      )}
    </Loaded>
  );
}

/**
 * Lets the user manage their authenticator app, passkeys, linked accounts, devices and email address. Each part appears
 * only if the server has that feature.
 */
export function Security({ className }: { className?: string }): ReactElement {
  const [hasFactors, hasDevices, hasEmailChange] = [useHasFactors(), useFeature("devices"), useFeature("email-change")];
  const config = useConfigQuery();
  return (
    <ForUser className={className}>
      {(user) => (
        <Loaded query={config}>
          {() => (
            <div className="eco-columns">
              {hasFactors && <Factors />}
              <div className="eco-stack">
                <Links />
                {hasDevices && <Devices />}
                {hasEmailChange && <ChangeEmail user={user} />}
              </div>
            </div>
          )}
        </Loaded>
      )}
    </ForUser>
  );
}
