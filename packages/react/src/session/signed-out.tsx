import { useAuth } from "@eco-it/client/react";
import type { ReactNode } from "react";

/** Shows its children while nobody is signed in. Until the server has answered, it shows nothing. */
export function SignedOut({ children }: { children?: ReactNode }): ReactNode {
  return useAuth().status === "signed-out" ? children : null;
}
