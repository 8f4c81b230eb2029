import { useEffect, useState } from "react";
import type { Action } from "../state/action.ts";
import { useSecondsUntil } from "../state/clock.ts";
import { useConfig } from "../state/config.ts";
import { recallInTab, rememberInTab } from "../state/remembered.ts";
import { hasCode, Refusal, requireCode, requireEmail } from "../wording/checks.ts";

const LIFETIME_MS = 600_000;
const MAX_WRONG_TRIES = 5;

interface Sent {
  email: string;
  sentAt: number;
  /**
   * `earlier` means that no mail was sent now: a code went out a moment ago, or the user says that they have a code.
   */
  how: "now" | "again" | "earlier";
  wrongTries: number;
}

export interface MailedCode {
  sent: Sent | null;
  secondsUntilResend: number;
  send(email: string, request: () => Promise<unknown>): Promise<void>;
  /** Goes to the code step without asking the server for a code. */
  assume(email: string): void;
  /** Runs a call that uses the code. If the code has expired or has no tries left, the error says so. */
  use<Result>(code: string, request: (email: string) => Promise<Result>): Promise<Result>;
  forget(): void;
}

/** The step that this page was at before a reload. One that is old, or that another page began, was abandoned. */
export function stepBeforeReload(purpose: string): Sent | null {
  const saved = recallInTab<{ sent: Sent; page: string }>(`code ${purpose}`);
  return saved?.page === window.location.pathname && Date.now() < saved.sent.sentAt + LIFETIME_MS ? saved.sent : null;
}

/**
 * Keeps the state of an emailed code. The state survives a reload, since a phone may reload the page while its owner
 * reads the mail.
 */
export function useMailedCode(purpose: string): MailedCode {
  const cooldownMs = (useConfig()?.codeCooldownS ?? 0) * 1000;
  const [sent, setSent] = useState<Sent | null>(null);
  const name = `code ${purpose}` as const;

  useEffect(() => {
    const saved = stepBeforeReload(purpose);
    if (saved) setSent(saved);
    // A reload runs no clean-up, so the step is forgotten only when the component unmounts.
    return () => rememberInTab(name, null);
  }, [purpose, name]);
  useEffect(() => rememberInTab(name, sent && { sent, page: window.location.pathname }), [name, sent]);

  const earlier = (email: string, waitMs: number): void =>
    setSent({ email, sentAt: Date.now() - cooldownMs + waitMs, how: "earlier", wrongTries: 0 });

  return {
    sent,
    secondsUntilResend: useSecondsUntil(sent ? sent.sentAt + cooldownMs : 0),
    async send(email, request) {
      requireEmail(email);
      try {
        await request();
        setSent({ email, sentAt: Date.now(), how: sent ? "again" : "now", wrongTries: 0 });
      } catch (error) {
        // A wait within the cooldown means that this address has a code already, from another tab perhaps.
        const waitMs = hasCode(error, "RATE_LIMITED") ? (error.retryAfterS ?? 0) * 1000 : 0;
        if (sent || waitMs === 0 || waitMs > cooldownMs) throw error;
        earlier(email, waitMs);
      }
    },
    assume(email) {
      requireEmail(email);
      earlier(email, 0);
    },
    async use(code, request) {
      requireCode(code);
      try {
        return await request(sent?.email ?? "");
      } catch (error) {
        if (!sent || !hasCode(error, "INVALID_CODE")) throw error;
        const wrongTries = sent.wrongTries + 1;
        setSent({ ...sent, wrongTries });
        if (wrongTries >= MAX_WRONG_TRIES) throw new Refusal((t) => t.code.noTriesLeft);
        throw sent.how !== "earlier" && Date.now() > sent.sentAt + LIFETIME_MS
          ? new Refusal((t) => t.code.expired)
          : error;
      }
    },
    forget: () => setSent(null),
  };
}

/** What each flow with a mailed code has in common. */
export interface CodeFlow extends Pick<Action, "isPending" | "error"> {
  /** This is the address that the code went to, or else the address that was typed last. */
  email: string;
  /** This says whether the code went out just now, went out again, or was sent earlier. */
  codeSent: Sent["how"] | undefined;
  /** The user must wait this many seconds before `resend` works. */
  secondsUntilResend: number;
  /** Mails a new code to the same address. */
  resend(): Promise<boolean>;
  /** Goes back to the first step. */
  back(): void;
}
