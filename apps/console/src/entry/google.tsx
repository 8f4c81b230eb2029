import { type ReactElement, useEffect, useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import type { AskSecondStep } from "./second-step.tsx";

export function GoogleButton(): ReactElement {
  return (
    <button type="button" onClick={() => client.startGoogle({ redirect: window.location.href })}>
      {useWording().t.signIn.google}
    </button>
  );
}

/** The error that the browser came back from Google with, if any. `askSecondStep` must not change between renders. */
export function useGoogleError(askSecondStep: AskSecondStep): unknown {
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    if (new URLSearchParams(window.location.search).has("error"))
      client.finishGoogle().catch(askSecondStep).catch(setError);
  }, [askSecondStep]);
  return error;
}
