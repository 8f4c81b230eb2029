import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { createContext, useContext } from "react";

/**
 * `signOut` replaces what a sign-out button does. `onLeft` runs after a sign-out everywhere or a deletion of the
 * account. The console uses both to go to its sign-in page.
 */
export const LeavingContext = createContext<{ signOut?(): void; onLeft?(): void }>({});

export function SignOutButton({ label, className }: { label: string; className?: string }): ReactElement {
  const { logout } = useAuth();
  const { signOut = logout } = useContext(LeavingContext);
  return (
    <button type="button" className={className} onClick={() => signOut()}>
      {label}
    </button>
  );
}
