import { useSyncExternalStore } from "react";

function subscribeToNothing(): () => void {
  return () => {};
}

/** Reads something that only a browser has. It is false on a server and while the page hydrates. */
export function useInBrowser(read: () => boolean): boolean {
  return useSyncExternalStore(subscribeToNothing, read, () => false);
}

export function useHasWebAuthn(): boolean {
  return useInBrowser(() => "PublicKeyCredential" in window);
}
