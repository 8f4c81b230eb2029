import { invalidField } from "../../base/errors.ts";
import { describeCause, type Logger } from "../../base/logger.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { nameFromEmail } from "../users/user.ts";
import { isBreached } from "./breached.ts";

interface ChoiceNeeds {
  settings: { appName?: string; breachedPasswordsUrl?: string };
  logger: Logger;
}

interface Owner {
  email: string;
  nombre: string | null;
  apellido?: string | null;
}

/** Common as passwords, and in no list of single words. */
const SPANISH_PHRASES = [
  "te amo",
  "te amo mucho",
  "te quiero",
  "te quiero mucho",
  "mi amor",
  "mi vida",
  "hola mundo",
  "dios es amor",
  "real madrid",
  "boca juniors",
];

/** Without case, accents, spacing and the digits at the end. */
function stemOf(text: string): string {
  const letters = [
    ...text
      .normalize("NFD")
      .toLowerCase()
      .replace(/[\p{M}\s]/gu, ""),
  ];
  while (/\d/.test(letters.at(-1) ?? "")) letters.pop();
  return letters.join("");
}

let spanishStems: Promise<ReadonlySet<string>> | undefined;

/** The lists take 10 MB, so they load when a password is first chosen. */
async function loadSpanishStems(): Promise<ReadonlySet<string>> {
  const { dictionary } = await import("@zxcvbn-ts/language-es-es");
  return new Set(
    [...dictionary["commonWords-es-es"], ...dictionary["firstnames-es-es"], ...SPANISH_PHRASES].map(stemOf),
  );
}

async function faultOf(
  { settings, logger }: ChoiceNeeds,
  password: string,
  { email, nombre, apellido }: Owner,
): Promise<Phrase | null> {
  const stem = stemOf(password);
  const names = [settings.appName, nombre, apellido, `${nombre ?? ""}${apellido ?? ""}`, email, nameFromEmail(email)];
  if (names.some((name) => name && (stem ? stemOf(name) === stem : name === password)))
    return ({ input }) => input.guessablePassword;
  spanishStems ??= loadSpanishStems();
  if (stem && (await spanishStems).has(stem)) return ({ input }) => input.commonPassword;
  const url = settings.breachedPasswordsUrl;
  const isKnown =
    url &&
    (await isBreached(url, password).catch((error: unknown) => {
      logger.warn(
        { cause: describeCause(error) },
        "The service for breached passwords failed, so a password passed unchecked",
      );
    }));
  return isKnown ? ({ input }) => input.breachedPassword : null;
}

/** The further rules for a password that its owner chooses. */
export async function requireFitPassword(
  needs: ChoiceNeeds,
  password: string,
  owner: Owner,
  field = "password",
): Promise<void> {
  const fault = await faultOf(needs, password, owner);
  if (fault) throw invalidField(field, "TOO_COMMON", fault);
}
