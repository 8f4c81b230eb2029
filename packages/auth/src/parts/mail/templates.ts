import type { Messages } from "../../base/messages/catalogue.ts";
import { CODE_LIFETIME_MINUTES } from "../codes/codes.ts";
import type { Mail } from "./mailer.ts";

/** Whom a mail is from, and in which language. */
export interface Voice {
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
  { messages: { locale }, appName }: Voice,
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

export function codeMail(voice: Voice, kind: "sign-up" | "recovery", to: string, code: string): Mail {
  const content = voice.messages.mails[kind === "sign-up" ? "signUpCode" : "recoveryCode"];
  return compose(voice, to, { ...content, kind, code, closing: content.closing(CODE_LIFETIME_MINUTES) });
}

export function accountExistsMail(voice: Voice, to: string): Mail {
  return compose(voice, to, { ...voice.messages.mails.accountExists, kind: "account-exists" });
}

export function invitationMail(voice: Voice, to: string, appUrl: string | undefined): Mail {
  const content = voice.messages.mails.invitation;
  return compose(voice, to, { ...content, kind: "invitation", closing: content.closing(appUrl), link: appUrl });
}
