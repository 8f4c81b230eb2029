import { z } from "zod";
import type { Problem } from "../../base/errors.ts";
import { AuthError } from "../../base/errors.ts";

const MAIL_DEADLINE_MS = 20_000;

export interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
  /** These four are for a mailer with templates of its own. An invitation to a team has the kind `invitation`, and `team`. */
  kind?: "sign-up" | "recovery" | "sign-in" | "email-change" | "new-email" | "account-exists" | "invitation" | "notice";
  locale?: "es" | "en";
  code?: string;
  team?: { name: string; role: string; invitedBy: string; url: string };
  /** Aborts after 20 seconds, when we give up on the mail. Stop sending it then. */
  signal?: AbortSignal;
}

export interface Mailer {
  /** Resolves once the mail is accepted. */
  send(mail: Mail): Promise<unknown>;
}

export const NO_MAILER: Mailer = {
  send: () => Promise.reject(new Error("createAuth was given no mailer")),
};

/** A server also answers the recipient with 530 or 5.7.x when it is the sender that may not send, to any address. */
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

/** Rejects with `UNAVAILABLE` by the deadline. `onLate` runs if the mail goes out even so, to keep its code alive. */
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
