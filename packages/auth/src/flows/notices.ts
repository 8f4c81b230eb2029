import { messagesFor, type Phrase } from "../base/messages/catalogue.ts";
import type { Author } from "../parts/audit/record.ts";
import { NO_MAILER, sendMail } from "../parts/mail/mailer.ts";
import { type Notice, noticeMail } from "../parts/mail/templates.ts";
import type { User } from "../parts/users/user.ts";
import type { Core } from "./core.ts";

/** Each kind of notice has its own count, so that a flood of one kind cannot hide another. */
const MAX_PER_KIND = 5;
const WINDOW_S = 3600;

/** What a notice says beyond its subject, and where it goes if not to the account's address. */
export interface NoticeExtras {
  detail?: Phrase;
  to?: string;
}

/** Mails the owner after the reply, in the owner's own language. */
export function mailNotice(core: Core, notice: Notice, by: Author, user: User, extras: NoticeExtras): void {
  if (core.mailer === NO_MAILER) return;
  const { detail, to = user.email } = extras;
  const language = user.language ?? (by.id === user.id ? by.language : undefined);
  const style = { ...core.settings, messages: messagesFor(core.settings.locale, language) };
  core.background.run("send a notice", async () => {
    // A store that has just failed must not silence a notice.
    const count = await core.store.counters.hit(`notice-${notice}:${user.id}:${to}`, WINDOW_S).catch(() => null);
    // Notices of new keys have no limit. A thief could otherwise use the limit up with harmless keys, and then create a
    // key unseen.
    if (!count || count.hits <= MAX_PER_KIND || notice === "keyCreated")
      return sendMail(core.mailer, noticeMail(style, to, notice, detail));
    if (count.hits === MAX_PER_KIND + 1)
      core.logger.warn({ notice, userId: user.id }, "A user gets no more notices of this kind for up to an hour");
  });
}
