import type { Messages, Phrase } from "../../base/messages/catalogue.ts";
import type { CodePurpose } from "../codes/code-store.ts";
import { CODE_LIFETIME_MINUTES } from "../codes/codes.ts";
import type { Mail } from "./mailer.ts";

/** Whom a mail is from, and in which language. */
export interface MailStyle {
  messages: Messages;
  appName?: string;
}

interface Content {
  kind: Mail["kind"];
  subject: string;
  opening: string;
  code?: string;
  closing: string;
  /** A URL in `closing`. */
  link?: string;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function paragraph(text: string | undefined, style = ""): string {
  return text ? `<p${style && ` style="${style}"`}>${escaped(text)}</p>` : "";
}

function withLink(html: string, url: string | undefined): string {
  return url ? html.replace(escaped(url), (href) => `<a href="${href}">${href}</a>`) : html;
}

function compose(
  { messages: { locale }, appName }: MailStyle,
  to: string,
  { kind, subject, opening, code, closing, link }: Content,
): Mail {
  const body =
    paragraph(opening) +
    paragraph(code, "font-size:32px;font-weight:bold;letter-spacing:6px") +
    withLink(paragraph(closing), link) +
    paragraph(appName);
  return {
    to,
    subject: appName ? `${appName}: ${subject}` : subject,
    text: `${[opening, code, closing, appName].filter(Boolean).join("\n\n")}\n`,
    html: `<!doctype html><html lang="${locale}"><body style="font-family:sans-serif;line-height:1.5">${body}</body></html>`,
    kind,
    locale,
    ...(code && { code }),
  };
}

const CODE_MAILS = {
  "sign-up": "signUpCode",
  recovery: "recoveryCode",
  "sign-in": "signInCode",
  "email-change": "presentEmailCode",
  "new-email": "newEmailCode",
} as const;

export function codeMail(style: MailStyle, kind: CodePurpose, to: string, code: string): Mail {
  const content = style.messages.mails[CODE_MAILS[kind]];
  return compose(style, to, { ...content, kind, code, closing: content.closing(CODE_LIFETIME_MINUTES) });
}

export function accountExistsMail(
  style: MailStyle,
  to: string,
  occasion: "accountExists" | "emailTaken" = "accountExists",
): Mail {
  return compose(style, to, { ...style.messages.mails[occasion], kind: "account-exists" });
}

export type Notice = keyof Messages["notices"];

/** Cleans text that quotes a user. A character that reverses the text's direction could change what our words say. */
function harmless(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "\ufffd");
}

export function teamInvitationMail(style: MailStyle, to: string, team: NonNullable<Mail["team"]>, days: number): Mail {
  const { subject, opening, closing } = style.messages.mails.teamInvitation;
  const text = { opening: harmless(opening(team.invitedBy, team.name)), closing: closing(team.url, days) };
  return { ...compose(style, to, { kind: "invitation", subject, ...text, link: team.url }), team };
}

export function noticeMail(style: MailStyle, to: string, notice: Notice, detail?: Phrase): Mail {
  const { messages } = style;
  const subject = messages.notices[notice];
  const said = detail && harmless(detail(messages));
  const opening = `${subject}. ${said ?? ""}`.trim();
  return compose(style, to, { kind: "notice", subject, opening, closing: messages.noticeDetails.closing });
}

export function invitationMail(style: MailStyle, to: string, appUrl: string | undefined): Mail {
  const content = style.messages.mails.invitation;
  return compose(style, to, { ...content, kind: "invitation", closing: content.closing(appUrl), link: appUrl });
}
