import type { Messages } from "../../base/messages/catalogue.ts";
import { CODE_LIFETIME_MINUTES } from "../codes/codes.ts";
import type { Mail } from "./mailer.ts";

interface Content {
  subject: string;
  opening: string;
  code?: string;
  closing: string;
}

function compose(to: string, { subject, opening, code, closing }: Content): Mail {
  const codeHtml = code ? `<p style="font-size:32px;font-weight:bold;letter-spacing:6px">${code}</p>` : "";
  return {
    to,
    subject,
    text: `${[opening, code, closing].filter(Boolean).join("\n\n")}\n`,
    html: `<!doctype html><html lang="es"><body style="font-family:sans-serif;line-height:1.5"><p>${opening}</p>${codeHtml}<p>${closing}</p></body></html>`,
  };
}

export function codeMail({ mails }: Messages, name: "signUpCode" | "recoveryCode", to: string, code: string): Mail {
  return compose(to, { ...mails[name], code, closing: mails[name].closing(CODE_LIFETIME_MINUTES) });
}

export function accountExistsMail({ mails }: Messages, to: string): Mail {
  return compose(to, mails.accountExists);
}
