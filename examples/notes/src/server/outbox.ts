import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Mailer } from "@eco-it/auth";

/** Stands in for a mail server. In production, hand the mail to nodemailer or to your provider's API. */
export function outbox(folder: string): Mailer {
  return {
    async send({ to, subject, text }) {
      const file = join(folder, `${Date.now()}.txt`);
      await mkdir(folder, { recursive: true });
      await writeFile(file, `To: ${to}\nSubject: ${subject}\n\n${text}`);
      console.log(`A mail was written to ${file}`);
    },
  };
}
