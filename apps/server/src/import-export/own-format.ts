import {
  type Account,
  AUTH_PROVIDERS,
  faultOfName,
  hashScheme,
  parseId,
  ROLES,
  STATUSES,
  securitySchema,
} from "@eco-it/auth/internal";
import { z } from "zod";
import { printableJson } from "../terminal.ts";
import { RowFault } from "./faults.ts";

/** Each line of our export starts with this key, whose value is the version of the format. */
export const FORMAT_KEY = "ecoAuthExport";
/** A line takes the lowest format that holds it, so that an older release refuses only what it would lose. */
const PLAIN = 1;
const EXTENDED = 2;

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
    [FORMAT_KEY]: z.literal(EXTENDED).transform(() => undefined),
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

export function toExportLine(account: Account): string {
  const { fields, security, revokedTokens } = account;
  const own = Object.fromEntries(KEYS.map((key) => [key, account[key]]));
  const line = {
    [FORMAT_KEY]: fields || security || hashScheme(account.passwordHash ?? "") === "foreign" ? EXTENDED : PLAIN,
    ...own,
    revokedTokens: revokedTokens.map(({ id, exp }) => ({ id, exp })),
    fields,
    security,
  };
  return `${printableJson(line)}\n`;
}

export function fromExportLine(values: Record<string, unknown>): Account {
  const format = values[FORMAT_KEY];
  const { data, error } = (format === PLAIN ? exportedAccount : extendedAccount).safeParse(values);
  if (!error) return data;
  const isFamiliar =
    format === PLAIN ||
    (format === EXTENDED && "id" in values && error.issues.every(({ code }) => code !== "unrecognized_keys"));
  if (!isFamiliar)
    throw new RowFault("it holds what this release does not know, so a newer release wrote it. Upgrade to import it");
  throw new RowFault(`${error.issues[0]?.path.join(".")} is missing or is not as users export writes it`);
}
