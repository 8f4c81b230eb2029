import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Mail, Mailer } from "@eco-it/auth";
import { describeError } from "@eco-it/auth/internal";
import { createTransport } from "nodemailer";
import pLimit from "p-limit";
import type { Settings } from "./settings/settings.ts";

interface Logger {
  info(message: string): void;
  warn(details: object, message: string): void;
}

/**
 * This is longer than the library's deadline for a whole mail, since some servers greet late on purpose. It mainly
 * bounds the check at start-up.
 */
const STEP_TIMEOUT_MS = 30_000;

/**
 * Mail servers refuse a client that opens many connections. Notices have their own, so that they never delay a code.
 */
const CONNECTIONS = { notices: 2, others: 8 };

type Sender = string | { name: string; address: string };

interface ServerMailer extends Mailer {
  /** Logs where mail goes, and warns when the mail server does not answer. Never rejects. */
  check(): Promise<void>;
}

/** As an object, the recipient is taken as it stands and never parsed as a list. */
function toMessage({ to, subject, text, html }: Mail, from: Sender): object {
  return { subject, text, html, from, to: { name: "", address: to } };
}

function smtpMailer(url: string, from: Sender, logger: Logger): ServerMailer {
  const timeouts = {
    dnsTimeout: STEP_TIMEOUT_MS,
    connectionTimeout: STEP_TIMEOUT_MS,
    greetingTimeout: STEP_TIMEOUT_MS,
  };
  const transport = createTransport({ url, ...timeouts, socketTimeout: STEP_TIMEOUT_MS });
  const { host } = new URL(url);
  /** The signals of the mails whose every byte has gone to the server. */
  const handedOver = new WeakSet<AbortSignal>();
  transport.use("stream", ({ message, data: { signal } }, done) => {
    message.processFunc((content) => content.once("end", () => signal && !signal.aborted && handedOver.add(signal)));
    done();
  });

  const [notices, others] = [pLimit(CONNECTIONS.notices), pLimit(CONNECTIONS.others)];

  async function sendNow(mail: Mail): Promise<void> {
    mail.signal?.throwIfAborted();
    await transport.sendMail({ ...toMessage(mail, from), signal: mail.signal }).catch((error: unknown) => {
      // Hanging up cannot recall a mail that was fully handed over. It counts as sent, so that its code works if it
      // arrives.
      if (!mail.signal?.aborted || !handedOver.has(mail.signal)) throw error;
    });
  }

  return {
    send: (mail) => (mail.kind === "notice" ? notices : others)(sendNow, mail),
    check: () =>
      transport.verify().then(
        () => logger.info(`Mail goes through ${host}`),
        (error: unknown) =>
          logger.warn({ cause: describeError(error) }, `The mail server ${host} does not work; check SMTP_URL`),
      ),
  };
}

function outboxMailer(folder: string, from: Sender, logger: Logger): ServerMailer {
  const transport = createTransport({ streamTransport: true, buffer: true });
  return {
    async send(mail) {
      const { message } = await transport.sendMail(toMessage(mail, from));
      const file = join(
        folder,
        `${new Date().toISOString().replaceAll(":", "-")}-${randomBytes(2).toString("hex")}.eml`,
      );
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(file, message, { mode: 0o600 });
      logger.info(`A mail was written to ${file}`);
    },
    check: async () => logger.info(`SMTP_URL is not set, so mail is written to ${folder}`),
  };
}

export function createMailer(
  { SMTP_URL, MAIL_FROM, BACK_URL, DATA_DIR, APP_NAME = "Eco-It Auth" }: Settings,
  logger: Logger,
): ServerMailer {
  const from = MAIL_FROM ?? { name: APP_NAME, address: `no-reply@${new URL(BACK_URL).hostname}` };
  return SMTP_URL ? smtpMailer(SMTP_URL, from, logger) : outboxMailer(join(DATA_DIR, "outbox"), from, logger);
}
