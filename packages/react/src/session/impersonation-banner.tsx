import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useEffect, useState } from "react";
import { ActionButton } from "../ui/action-button.tsx";
import { Root } from "../ui/cards.tsx";
import { useWording } from "../wording/wording.ts";

/** Shows a banner while an admin views the app as a user, with a button to stop. At other times it shows nothing. */
export function ImpersonationBanner({
  onStopped,
  className,
}: {
  /** Runs after the admin has pressed the button and the impersonation has ended. */
  onStopped?(): void;
  /** This class is added to the outermost element. */
  className?: string;
}): ReactElement | null {
  const { impersonation: text } = useWording().t;
  const { client, user, status } = useAuth();
  const [seen, setSeen] = useState<Usuario | null>(null);
  // If the user is banned meanwhile, `user` becomes null. The admin still needs the banner to get back.
  const shown = status === "banned" ? seen : user;
  useEffect(() => setSeen(shown), [shown]);
  if (!shown?.impersonatedBy) return null;
  return (
    <Root className={className}>
      <section className="eco-impersonation" aria-label={text.title}>
        <p role="status">{text.viewing(shown.email, shown.impersonatedBy.email)}</p>
        <ActionButton
          label={text.stop}
          className="eco-small"
          action={() => client.stopImpersonating().then(() => onStopped?.())}
        />
      </section>
    </Root>
  );
}
