import { z } from "zod";
import type { Problem } from "../../base/errors.ts";
import { AuthError } from "../../base/errors.ts";

const MAIL_DEADLINE_MS = 20_000;

/** A `Mailer` gets this mail to send. */
export interface Mail {
  /** This is the recipient's address. */
  to: string;
  /** This is the subject line. */
  subject: string;
  /** This is the body as plain text. */
  text: string;
  /** This is the body as HTML. */
  html: string;
  /**
   * This says what the mail is for, so that a mailer can use its own templates. An invitation to a team has the kind
   * `invitation`, and also has `team`.
   */
  kind?: "sign-up" | "recovery" | "sign-in" | "email-change" | "new-email" | "account-exists" | "invitation" | "notice";
  /** The mail is written in this language. */
  locale?: "es" | "en";
  /** This is the six-digit code, in a mail that has one. */
  code?: string;
  /** In an invitation to a team, this holds the team's name, the role, the sender's address and the link. */
  team?: { name: string; role: string; invitedBy: string; url: string };
  /** This signal aborts after 20 seconds, when we give up on the mail. Stop sending it then. */
  signal?: AbortSignal;
}

/** A mailer sends our mails through a service of your choice. */
export interface Mailer {
  /** Sends one mail, and resolves once the mail service has accepted it. */
  send(mail: Mail): Promise<unknown>;
}

export const NO_MAILER: Mailer = {
  send: () => Promise.reject(new Error("createAuth was given no mailer")),
};

/** A mail server answers 530 or 5.7.x to `RCPT TO` when it refuses the sender. The recipient is not at fault then. */
const SENDER_REFUSED = /^530\b|^\d{3}[ -]5\.7\./;

/** This is how nodemailer reports a mail server that refuses the recipient for good. */
const rejectedRecipient = z
  .object({ command: z.literal("RCPT TO"), responseCode: z.number().min(500), response: z.string().catch("") })
  .refine(({ response }) => !SENDER_REFUSED.test(response));

function mailFailure(cause: unknown): AuthError {
  if (!rejectedRecipient.safeParse(cause).success)
    return new AuthError("UNAVAILABLE", { phrase: ({ refusals }) => refusals.mailFailed, cause });
  // Trying again cannot help, so the error names the field that a form should mark.
  const problem: Problem = { campo: "email", codigo: "INVALID", phrase: ({ refusals }) => refusals.addressRejected };
  return new AuthError("UNAVAILABLE", { problems: [problem], cause });
}

/**
 * Rejects with `UNAVAILABLE` if the mail fails or misses the deadline. `onLate` runs if the mail goes out after the
 * deadline, so that its code can still be stored.
 */
export function sendMail(mailer: Mailer, mail: Mail, onLate?: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = new AbortController();
    const fail = (cause: unknown): void => reject(mailFailure(cause));
    const timer = setTimeout(() => {
      stop.abort(new Error(`the mail took over ${MAIL_DEADLINE_MS} ms`));
      fail(stop.signal.reason);
    }, MAIL_DEADLINE_MS);
    const send = async (): Promise<unknown> => mailer.send({ ...mail, signal: stop.signal });
    send()
      .then(() => (stop.signal.aborted ? onLate?.() : resolve()), fail)
      .finally(() => clearTimeout(timer));
  });
}
