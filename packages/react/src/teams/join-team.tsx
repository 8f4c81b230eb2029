import type { Client, Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useEffect, useState } from "react";
import { SignIn } from "../entry/entry.tsx";
import { SignedIn } from "../session/signed-in.tsx";
import { useInBrowser } from "../state/browser.ts";
import type { Output } from "../state/queries.ts";
import { mayPass, usePublicQuery, useQueries } from "../state/queries.ts";
import { rememberInTab, useRemembered } from "../state/remembered.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { Panel, Root } from "../ui/cards.tsx";
import { Field, HiddenUsername, PasswordField } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { Form } from "../ui/form.tsx";
import { Loading } from "../ui/loaded.tsx";
import { ErrorNotice, Notice, Problem } from "../ui/notice.tsx";
import { hasCode, Refusal, requireFitPassword } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import { roleLabel } from "./use-teams.ts";

type Preview = Output<Client["api"]["teams"]["invitations"]["preview"]["mutate"]>;

interface JoinTeamProps {
  /** Runs once the user is a member. */
  onJoined?(team: Team): void;
  /** This class is added to the outermost element. */
  className?: string;
}

/** Moves the secret from the address bar into the tab's storage, where it outlasts a visit to a provider. */
function useSecret(): string | null {
  useEffect(() => {
    function take(): void {
      const secret = new URLSearchParams(window.location.hash.slice(1)).get("invitation");
      if (!secret) return;
      rememberInTab("invitation", secret);
      history.replaceState(history.state, "", window.location.pathname + window.location.search);
    }
    take();
    window.addEventListener("hashchange", take);
    return () => window.removeEventListener("hashchange", take);
  }, []);
  return useRemembered<string>("invitation")[0];
}

/** An account may have been stored with capitals, or with its domain in Punycode, which is how `URL` spells a host. */
function plainSpelling(address: string): string {
  return address.toLowerCase().replace(/[^@]*$/, (domain) => {
    try {
      return new URL(`http://${domain}`).hostname;
    } catch {
      return domain;
    }
  });
}

function Invitation({
  secret,
  preview,
  onJoined,
}: {
  secret: string;
  preview: Preview;
  onJoined(team: Team): Promise<void>;
}): ReactElement {
  const { t } = useWording();
  const { join: text } = t;
  const { client, user, status } = useAuth();
  const calls = client.api.teams.invitations;
  const [isSigningUp, setSigningUp] = useState(false);
  const [hasAccount, setHasAccount] = useState(preview.hasAccount);
  const { email, teamName } = preview;
  const heading = { title: text.title(teamName), text: text.invited(email, roleLabel(preview.role, t)) };

  async function signUp(value: Values): Promise<void> {
    const input = { secret, nombre: value("nombre"), password: value("password") };
    if (!input.nombre.trim()) throw new Refusal(({ rules }) => rules.nombre, "nombre");
    requireFitPassword(input.password, { email, nombre: input.nombre });
    // The user is signed in a moment before this call resolves, and the form must stay meanwhile.
    setSigningUp(true);
    try {
      await onJoined((await calls.signUp.mutate(input)).team);
    } catch (error) {
      if (!hasCode(error, "EMAIL_TAKEN")) throw error;
      setHasAccount(true);
    } finally {
      setSigningUp(false);
    }
  }

  if (isSigningUp || (status === "signed-out" && !hasAccount)) {
    return (
      <Panel {...heading}>
        <Form submit={text.signUp} action={signUp}>
          <HiddenUsername email={email} />
          <Field name="nombre" autoComplete="given-name" autoFocus />
          <PasswordField isNew />
        </Form>
      </Panel>
    );
  }
  if (status === "signed-out") {
    return (
      <div className="eco-stack eco-single">
        <Notice>{text.signInFirst(teamName, email)}</Notice>
        <SignIn email={email} />
      </div>
    );
  }
  if (user && plainSpelling(user.email) !== plainSpelling(email)) {
    return (
      <Panel {...heading}>
        <Problem>{text.otherAccount(user.email, email)}</Problem>
        <ActionButton label={text.switchAccount} className="eco-primary" action={client.logout} />
      </Panel>
    );
  }
  return (
    <SignedIn fallback={<Loading />}>
      <Panel {...heading}>
        <ActionButton
          label={text.accept}
          className="eco-primary"
          action={async () => onJoined((await calls.accept.mutate({ secret })).team)}
        />
      </Panel>
    </SignedIn>
  );
}

/**
 * Shows a team's invitation, on the page that the invitation links to. Put it outside `SignedIn` and `SignedOut`, since
 * it serves both kinds of visitor.
 */
export function JoinTeam({ onJoined, className }: JoinTeamProps): ReactElement {
  const { t } = useWording();
  const [secret, queries, isInBrowser] = [
    useSecret(),
    useQueries(),
    useInBrowser(() => !window.location.hash.includes("invitation=")),
  ];
  const [joined, setJoined] = useState<Team>();
  const preview = usePublicQuery(secret !== null && `invitation ${secret}`, ({ api }) =>
    api.teams.invitations.preview.mutate({ secret: secret ?? "" }),
  );

  async function finish(team: Team): Promise<void> {
    await queries.afterChange();
    setJoined(team);
    rememberInTab("invitation", null);
    onJoined?.(team);
  }

  function screen(): ReactElement {
    if (secret && preview.data)
      return <Invitation key={secret} secret={secret} preview={preview.data} onJoined={finish} />;
    if (joined && !secret) return <Panel title={t.join.joined(joined.name)} />;
    if (secret ? !preview.error : !isInBrowser) return <Loading />;
    return (
      <Panel title={t.join.unusable}>
        {secret ? (
          <ErrorNotice error={preview.error} onRetry={mayPass(preview.error) ? preview.refetch : undefined} />
        ) : (
          <p>{t.join.noSecret}</p>
        )}
      </Panel>
    );
  }

  return <Root className={className}>{screen()}</Root>;
}
