import { createContext, useContext, useEffect, useMemo, useRef, useState } from "react";
import { hasCode } from "../wording/checks.ts";
import type { Failure } from "../wording/errors.ts";
import { describeFailure } from "../wording/errors.ts";
import { useWording } from "../wording/wording.ts";
import { useQueries } from "./queries.ts";
import { recallInTab, useRemembered } from "./remembered.ts";

/** Names a change that waits for a new sign-in, so that it can be offered again after a visit to a provider. */
export interface Intent {
  name: string;
  /** What the form held, without its passwords. */
  values?: [name: string, value: string][];
}

/** Asks the user to sign in again, and resolves to whether they did. */
export const ConfirmContext = createContext<((intent?: Intent) => Promise<boolean>) | null>(null);

export interface Action {
  /** Runs `work` unless other work is under way. It resolves to whether `work` succeeded, and never rejects. */
  run(work: () => Promise<unknown>, intent?: Intent): Promise<boolean>;
  /** This is true while an action is under way. */
  isPending: boolean;
  /** This is the last action's error, in the user's language. */
  error: Failure | undefined;
  setError(error: unknown): void;
}

/**
 * Keeps the pending state and the error of a user's action. If the action needs a recent sign-in, the hook asks for one
 * and then runs the action again.
 */
export function useAction(): Action {
  const [queries, wording, confirm] = [useQueries(), useWording(), useContext(ConfirmContext)];
  const [isPending, setPending] = useState(false);
  const [thrown, setError] = useState<unknown>();
  // State changes only at the next render, and a double click comes sooner.
  const isBusy = useRef(false);

  const run: Action["run"] = async (work, intent) => {
    if (isBusy.current) return false;
    isBusy.current = true;
    setPending(true);
    setError(undefined);
    try {
      await work().catch(async (error: unknown) => {
        if (!hasCode(error, "SIGN_IN_AGAIN") || !(await confirm?.(intent))) throw error;
        await work();
      });
      queries.afterChange();
      return true;
    } catch (error) {
      setError(error);
      return false;
    } finally {
      isBusy.current = false;
      setPending(false);
    }
  };

  const error = useMemo(() => (thrown === undefined ? undefined : describeFailure(thrown, wording)), [thrown, wording]);
  return { run, isPending, error, setError };
}

export interface Confirmation extends Intent {
  userId: string;
  isConfirmed?: true;
}

/** Returns the waiting change with this name, once the user is back from signing in again at a provider. */
export function useResumed(name: string | undefined): Intent | undefined {
  const [waiting, setWaiting] = useRemembered<Confirmation>("confirming");
  const [resumed, setResumed] = useState<Intent>();
  useEffect(() => {
    if (!waiting?.isConfirmed || waiting.name !== name || !recallInTab("confirming")) return;
    setResumed(waiting);
    setWaiting(null);
  }, [waiting, name, setWaiting]);
  return resumed;
}

/** Treats `NOT_FOUND` as success, for a removal: the item is gone, and the refreshed list shows that. */
export function ignoreGone(error: unknown): void {
  if (!hasCode(error, "NOT_FOUND")) throw error;
}
