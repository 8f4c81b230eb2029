import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useEffect, useState } from "react";
import { ActionButton } from "../ui/action-button.tsx";
import { Root } from "../ui/cards.tsx";
import { useWording } from "../wording/wording.ts";

/** While an admin views the app as a user, says so and offers the way back. At any other time it shows nothing. */
export function ImpersonationBanner({
  onStopped,
  className,
}: {
  onStopped?(): void;
  className?: string;
}): ReactElement | null {
  const { impersonation: text } = useWording().t;
  const { client, user, status } = useAuth();
  const [seen, setSeen] = useState<Usuario | null>(null);
  // A ban of the user hides who they are, and the admin must still find the way back.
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
