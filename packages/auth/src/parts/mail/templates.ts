import type { Mail } from "./mailer.ts";

// A stranger can have these sent to any address, so they quote nothing that a user typed.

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

export function signUpCodeMail(to: string, code: string, minutes: number): Mail {
  return compose(to, {
    subject: "Tu código para crear la cuenta",
    opening: "Escribe este código para terminar de crear tu cuenta:",
    code,
    closing: `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo.`,
  });
}

export function recoveryCodeMail(to: string, code: string, minutes: number): Mail {
  return compose(to, {
    subject: "Tu código para cambiar la contraseña",
    opening: "Escribe este código para elegir una contraseña nueva:",
    code,
    closing: `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo: tu contraseña sigue igual.`,
  });
}

export function accountExistsMail(to: string): Mail {
  return compose(to, {
    subject: "Ya tienes una cuenta",
    opening: "Alguien intentó crear una cuenta con este correo, pero ya tienes una.",
    closing: "Si fuiste tú, inicia sesión o recupera tu contraseña. Si no, ignora este correo: tu cuenta sigue igual.",
  });
}
