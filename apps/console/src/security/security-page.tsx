import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { useConfig, useFeature, useHasFactors } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { NoSuchPage } from "../shell/dead-ends.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Page } from "../ui/page.tsx";
import { AuthenticatorApp } from "./authenticator-app.tsx";
import { ChangeEmail } from "./change-email.tsx";
import { Devices } from "./devices.tsx";
import { Links } from "./links.tsx";
import { useOverview } from "./overview.ts";
import { Passkeys } from "./passkeys.tsx";

export function useHasSecurityPage(): boolean {
  return useFeature("totp", "passkeys", "linking", "devices", "email-change");
}

export function Factors({ onAdded }: { onAdded?(): void }): ReactElement {
  return (
    <Loaded query={useOverview()}>
      {(overview) => (
        <>
          <AuthenticatorApp overview={overview} onAdded={onAdded} />
          <Passkeys overview={overview} onAdded={onAdded} />
        </>
      )}
    </Loaded>
  );
}

export function SecurityPage({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  const [hasFactors, hasDevices, hasEmailChange] = [useHasFactors(), useFeature("devices"), useFeature("email-change")];
  const [config, hasPage] = [useConfig(), useHasSecurityPage()];
  if (config && !hasPage) return <NoSuchPage reason="notFound" />;
  return (
    <Page title={t.security.title}>
      <div className="columns">
        {hasFactors && <Factors />}
        <div className="stack">
          <Links />
          {hasDevices && <Devices />}
          {hasEmailChange && <ChangeEmail user={user} />}
        </div>
      </div>
    </Page>
  );
}
