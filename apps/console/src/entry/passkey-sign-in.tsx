import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useEffect, useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { ErrorNotice } from "../ui/notice.tsx";

export const HAS_WEBAUTHN = "PublicKeyCredential" in window;

/** While its button's dialog is not open, the browser offers passkeys in the page's email field. */
export function PasskeySignIn(): ReactElement {
  const { t } = useWording();
  const { mutate, error, isPending } = useMutation({ mutationFn: () => client.loginWithPasskey() });
  const [refusal, setRefusal] = useState<unknown>();

  useEffect(() => {
    if (isPending) return setRefusal(undefined);
    const stop = new AbortController();
    // Nobody asked for this, so only the server's refusal of a passkey that was picked is worth telling.
    client
      .loginWithPasskey({ autofill: true, signal: stop.signal })
      .catch((failure) => failure.data?.path === "auth.passkey.finish" && setRefusal(failure));
    return () => stop.abort();
  }, [isPending]);

  const problem = refusal ?? error;
  return (
    <>
      <button type="button" aria-disabled={isPending} onClick={() => isPending || mutate()}>
        {t.signIn.passkey}
      </button>
      {problem ? <ErrorNotice error={problem} /> : null}
    </>
  );
}
