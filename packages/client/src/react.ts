"use client";

import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useMemo,
  useSyncExternalStore,
} from "react";
import type { Client } from "./create-client.ts";
import { type AuthState, LOADING } from "./session/auth-state.ts";

const ClientContext = createContext<Client | null>(null);

/** Gives the client to `useAuth` in the components below it. */
export function AuthProvider({ client, children }: { client: Client; children?: ReactNode }): ReactElement {
  return createElement(ClientContext.Provider, { value: client }, children);
}

/** Returns the client's state. The status is `"loading"` on the server and during hydration, so both render alike. */
export function useAuth(): AuthState & Pick<Client, "login" | "logout"> & { client: Client } {
  const client = useContext(ClientContext);
  if (!client) throw new Error("useAuth needs an <AuthProvider> above it");
  const subscribe = useCallback((onChange: () => void) => client.on("change", onChange), [client]);
  const state = useSyncExternalStore(
    subscribe,
    () => client.state,
    () => LOADING,
  );
  return useMemo(() => ({ ...state, client, login: client.login, logout: client.logout }), [state, client]);
}
