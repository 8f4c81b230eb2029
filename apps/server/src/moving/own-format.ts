import { type Account, AUTH_PROVIDERS, parseId, ROLES, STATUSES } from "@eco-it/auth/internal";
import { z } from "zod";
import { RowFault } from "./faults.ts";

/** Each line of our export starts with this key, whose value is the version of the format. */
export const FORMAT_KEY = "ecoAuthExport";
const FORMAT = 1;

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

const KEYS = [FORMAT_KEY, ...Object.keys(exportedAccount.shape), "exp"];

export function toExportLine(account: Account): string {
  return `${JSON.stringify({ [FORMAT_KEY]: FORMAT, ...account }, KEYS)}\n`;
}

export function fromExportLine(values: Record<string, unknown>): Account {
  if (values[FORMAT_KEY] !== FORMAT) {
    throw new RowFault(`${FORMAT_KEY} is not ${FORMAT}, so a newer release wrote it. Upgrade to import it`);
  }
  const { data, error } = exportedAccount.safeParse(values);
  if (error) throw new RowFault(`${error.issues[0]?.path.join(".")} is missing or is not as users export writes it`);
  return data;
}
