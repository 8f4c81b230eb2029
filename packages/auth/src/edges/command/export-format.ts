import { z } from "zod";
import { parseId } from "../../base/ids.ts";
import { LANGUAGES } from "../../base/messages/catalogue.ts";
import { faultOfName } from "../../parts/fields/names.ts";
import { hashScheme } from "../../parts/passwords/hash-format.ts";
import { isPasskeyMark } from "../../parts/users/passkey-mark.ts";
import { ROLES } from "../../parts/users/roles.ts";
import { securitySchema } from "../../parts/users/security.ts";
import { type Account, AUTH_PROVIDERS, STATUSES } from "../../parts/users/user.ts";
import { ownKeys, withoutFields } from "../../parts/users/usuario.ts";

/** Each line of our export starts with this key, whose value is the version of the format. */
export const FORMAT_KEY = "ecoAuthExport";
const LATER_FORMATS: unknown[] = [2, 3];

const text = z.string().nullable();
const time = z
  .string()
  .transform((iso) => new Date(iso))
  .pipe(z.date());

/** Takes values as they stand, unlike the reading of other sources, so that a move changes nothing. */
const exportedAccount = z.object({
  id: z.string().refine((id) => parseId(id) === id),
  email: z.string(),
  nombre: text,
  apellido: text,
  telefono: text,
  edad: z.number().nullable(),
  rol: z.enum(ROLES),
  perfilCompleto: z.boolean(),
  authProvider: z.enum(AUTH_PROVIDERS),
  status: z.enum(STATUSES),
  banHasta: time.nullable(),
  banReason: text,
  createdAt: time,
  tokenVersion: z.int().min(0),
  revokedTokens: z.array(z.object({ id: z.string(), exp: z.number() })),
  passwordHash: text,
  passwordExpiresAt: time.nullable(),
  googleId: z.string().min(1).nullable(),
  importedId: text,
}) satisfies z.ZodType<Account>;

const extendedAccount = exportedAccount
  .extend({
    [FORMAT_KEY]: z.literal([2, 3]).transform(() => undefined),
    language: z.enum(LANGUAGES).optional(),
    fields: z
      .record(
        z.string().refine((name) => !faultOfName(name)),
        z.unknown(),
      )
      .optional(),
    security: securitySchema.optional(),
  })
  .strict();

const KEYS = Object.keys(exportedAccount.shape) as (keyof Account)[];

/** A line takes the lowest format that holds it, so that an older release refuses only what it would lose. */
function formatOf({ fields, security, language, revokedTokens, passwordHash }: Account): number {
  if (language || security?.pendingReclaim || revokedTokens.some(isPasskeyMark)) return 3;
  return fields || security || hashScheme(passwordHash ?? "") === "foreign" ? 2 : 1;
}

/** All of an account, for one line of JSON. */
export function toExportRecord(account: Account): object {
  const { fields, security, language, revokedTokens } = account;
  return {
    [FORMAT_KEY]: formatOf(account),
    ...Object.fromEntries(KEYS.map((key) => [key, account[key]])),
    revokedTokens: revokedTokens.map(({ id, exp }) => ({ id, exp })),
    language,
    fields,
    security,
  };
}

export function readExportRecord(values: Record<string, unknown>): { account: Account } | { fault: string } {
  const format = values[FORMAT_KEY];
  const { data, error } = (format === 1 ? exportedAccount : extendedAccount).safeParse(values);
  if (!error) return { account: data };
  const isFamiliar =
    format === 1 ||
    (LATER_FORMATS.includes(format) &&
      "id" in values &&
      error.issues.every(({ code }) => code !== "unrecognized_keys"));
  return isFamiliar
    ? { fault: `${error.issues[0]?.path.join(".")} is missing or is not as users export writes it` }
    : { fault: "it holds what this release does not know, so a newer release wrote it. Upgrade to import it" };
}

/** The columns of the export for people, which holds no credential. */
export const TABLE_COLUMNS = [...Object.keys(ownKeys.shape).filter((name) => name !== "_id"), "importedId"];

export function toTableRow(account: Account, now: Date): object {
  return { ...withoutFields(account, now), importedId: account.importedId };
}
