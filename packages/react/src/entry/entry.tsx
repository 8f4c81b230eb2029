import type { ReactElement } from "react";
import { useEffect, useState } from "react";
import { Root } from "../ui/cards.tsx";
import { LinkButton } from "./steps.tsx";
import type { FlowOptions } from "./use-entering.ts";
import { stepBeforeReload } from "./use-mailed-code.ts";
import type { ViewProps } from "./views.tsx";
import { RecoveryView, SignInView, SignUpView, useIsInvited } from "./views.tsx";

export type View = Parameters<ViewProps["link"]>[0];

/** Draws one of the views. The `link` prop decides how the user gets to the other views. */
export function Entry({ view, ...props }: ViewProps & { view: View }): ReactElement {
  if (view === "sign-up") return <SignUpView {...props} />;
  if (view === "recovery") return <RecoveryView {...props} />;
  return <SignInView key={view} {...props} byCode={view === "code"} />;
}

interface SignInProps extends FlowOptions {
  /** This is the URL of your page with `SignUp`. Without it, the sign-up opens in place. */
  signUpUrl?: string;
  /** This is the URL of your page with `Recovery`. Without it, the recovery opens in place. */
  recoveryUrl?: string;
  /** The email field starts with this address. */
  email?: string;
  /** This class is added to the outermost element. */
  className?: string;
}

/** Shows every sign-in method that the server offers, the second-factor step, and links to sign-up and recovery. */
export function SignIn({ signUpUrl, recoveryUrl, className, ...props }: SignInProps): ReactElement {
  const [chosen, setView] = useState<View>();
  const isInvited = useIsInvited();
  // A view that opened in place has no URL of its own to come back by.
  useEffect(() => setView((view) => view ?? (["sign-up", "recovery"] as const).find(stepBeforeReload)), []);
  const urls: Partial<Record<View, string>> = { "sign-up": signUpUrl, recovery: recoveryUrl };
  const link: ViewProps["link"] = (view, label) =>
    urls[view] ? <a href={urls[view]}>{label}</a> : <LinkButton onClick={() => setView(view)}>{label}</LinkButton>;
  return (
    <Root className={className}>
      <Entry {...props} view={chosen ?? (isInvited ? "recovery" : "sign-in")} link={link} />
    </Root>
  );
}

interface AloneProps extends FlowOptions {
  /** This is the URL of your page with `SignIn`. Without it there is no link back. */
  signInUrl?: string;
  /** This class is added to the outermost element. */
  className?: string;
}

function linkBackTo(signInUrl: string | undefined): ViewProps["link"] {
  return (view, label) => view === "sign-in" && signInUrl && <a href={signInUrl}>{label}</a>;
}

/** Shows the sign-up alone, for a page of its own. */
export function SignUp({ signInUrl, className, onSignedIn }: AloneProps): ReactElement {
  return (
    <Root className={className}>
      <SignUpView link={linkBackTo(signInUrl)} onSignedIn={onSignedIn} />
    </Root>
  );
}

/** Shows the password recovery alone, for a page of its own. */
export function Recovery({ signInUrl, className, onSignedIn }: AloneProps): ReactElement {
  return (
    <Root className={className}>
      <RecoveryView link={linkBackTo(signInUrl)} onSignedIn={onSignedIn} />
    </Root>
  );
}
