import { type ReactElement, useEffect, useState } from "react";
import { client } from "../api.ts";
import type { Config } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import type { AskSecondStep } from "./second-step.tsx";

/** The fragment stays behind, since the server limits the length of `redirect` and replaces its fragment anyway. */
function thisPage(): string {
  return window.location.origin + window.location.pathname + window.location.search;
}

export function ProviderButtons({ providers }: Pick<Config, "providers">): ReactElement[] {
  const { t } = useWording();
  return providers.map(({ name, label }) => (
    <button key={name} type="button" onClick={() => client.startSignIn(name, { redirect: thisPage() })}>
      {t.signIn.provider(label)}
    </button>
  ));
}

/** The error that the browser came back from a provider with, if any. `askSecondStep` must not change between renders. */
export function useProviderError(askSecondStep: AskSecondStep): unknown {
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    const { search, hash } = window.location;
    const query = new URLSearchParams(search);
    if (!query.has("error") && !hash.startsWith("#attempt=")) return;
    // A host's own link to Google's route names no attempt, and may fail to this page.
    const outcome = query.has("attempt") || !query.has("error") ? client.finishSignIn() : client.finishGoogle();
    outcome.catch(askSecondStep).catch(setError);
  }, [askSecondStep]);
  return error;
}
