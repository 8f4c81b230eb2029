import type { BanDetail, Client, Usuario } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { useState } from "react";
import type { Action } from "../state/action.ts";
import type { Output } from "../state/queries.ts";
import { recallInTab, useRemembered } from "../state/remembered.ts";
import { hasCode, Refusal } from "../wording/checks.ts";

// Every sign-in method shares these steps: the second factor, a ban, and the list of what was removed from the account.

export type Removed = NonNullable<Output<Client["api"]["auth"]["code"]["verify"]["mutate"]>["removed"]>;

export interface FlowOptions {
  /** Runs once the user is signed in and has seen every notice that the flow has for them. */
  onSignedIn?(user: Usuario): void;
}

export interface Entering {
  /** At the step `banned`, this is the ban that kept the user out. */
  ban: Pick<BanDetail, "banReason" | "banHasta"> | undefined;
  /**
   * At the step `removed`, this lists the sign-in methods that were removed because someone else may have added them.
   */
  removed: Removed | undefined;
  /** Sends the code from the authenticator app, or a recovery code, at the step `second-step`. */
  verifySecondStep(input: { code: string }): Promise<boolean>;
  /** Leaves the step `removed`. */
  acknowledge(): void;
}

export type EnteringStep = "second-step" | "banned" | "removed";

interface Internals {
  step: EnteringStep | undefined;
  shared: Entering;
  /** Waits for a sign-in call. Then it moves to the second step, or calls `onSignedIn`. */
  follow(attempt: Promise<unknown>): Promise<void>;
  noteRemoved(email: string, removed: Removed | undefined): void;
  reset(): void;
}

export interface RemovalNotice {
  email: string;
  removed: Removed;
}

export function useEntering(action: Action, { onSignedIn }: FlowOptions): Internals {
  const { client, user } = useAuth();
  // A phone may reload the page while its owner is in the authenticator app.
  const [ticket, setTicket] = useRemembered<string>("ticket");
  const [notice, setNotice] = useRemembered<RemovalNotice>("removed");
  const [ban, setBan] = useState<Entering["ban"]>();

  const removed = user && isFor(notice, user) ? notice.removed : undefined;

  async function follow(attempt: Promise<unknown>): Promise<void> {
    try {
      await attempt;
    } catch (error) {
      if (error instanceof ApiError && error.ticket) return setTicket(error.ticket);
      if (error instanceof ApiError && error.ban) setBan(error.ban);
      throw error;
    }
    setTicket(null);
    if (client.user && !isFor(recallInTab<RemovalNotice>("removed"), client.user)) onSignedIn?.(client.user);
  }

  return {
    step: (ban && "banned") || (removed && "removed") || (ticket ? "second-step" : undefined),
    follow,
    noteRemoved: (email, list) => list && setNotice({ email, removed: list }),
    reset() {
      setTicket(null);
      setBan(undefined);
      action.setError(undefined);
    },
    shared: {
      ban,
      removed,
      verifySecondStep: ({ code }) =>
        action.run(() =>
          follow(client.secondFactor({ ticket: ticket ?? "", codigo: code })).catch((error: unknown) => {
            if (!hasCode(error, "SIGN_IN_AGAIN")) throw error;
            setTicket(null);
            throw new Refusal((t) => t.secondStep.dead);
          }),
        ),
      acknowledge() {
        setNotice(null);
        if (user) onSignedIn?.(user);
      },
    },
  };
}

export function isFor(notice: RemovalNotice | null, user: Usuario): notice is RemovalNotice {
  return notice?.email.trim().toLowerCase() === user.email.toLowerCase();
}
