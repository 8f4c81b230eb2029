import { z } from "zod";
import { parseId } from "../../base/ids.ts";
import { LANGUAGES } from "../../base/messages/catalogue.ts";
import { MAX_KEYS } from "../../flows/keys/create.ts";
import { MAX_TEAMS_PER_USER } from "../../flows/teams/rights.ts";
import { teamsOf } from "../../flows/teams/teams.ts";
import { faultOfName } from "../../parts/fields/names.ts";
import { hashScheme } from "../../parts/passwords/hash-format.ts";
import type { Store } from "../../parts/store.ts";
import { teamName } from "../../parts/teams/name.ts";
import { roleLists } from "../../parts/teams/roles.ts";
import type { Team } from "../../parts/teams/team-store.ts";
import { type ApiKey, apiKeySchema } from "../../parts/users/api-key.ts";
import { isPasskeyMark } from "../../parts/users/passkey-mark.ts";
import { ROLES } from "../../parts/users/roles.ts";
import { securitySchema } from "../../parts/users/security.ts";
import type { Membership } from "../../parts/users/standing.ts";
import { type Account, AUTH_PROVIDERS, STATUSES } from "../../parts/users/user.ts";
import { ownKeys, withoutFields } from "../../parts/users/usuario.ts";

/** Each line of our export starts with this key, whose value is the version of the format. */
export const FORMAT_KEY = "ecoAuthExport";
const LATER_FORMATS: unknown[] = [2, 3];

/** One of a user's memberships, with its team. The `id` is the membership's own, which the team's API keys refer to. */
export interface ExportedMembership extends Omit<Membership, "teamId"> {
  team: Team;
}

/** What one line of the export holds. */
export interface ExportedUser extends Account {
  teams?: ExportedMembership[];
}

const id = z.string().refine((value) => parseId(value) === value);
const text = z.string().nullable();
const time = z
  .string()
  .transform((iso) => new Date(iso))
  .pipe(z.date());

/** Takes values as they stand, unlike the reading of other sources, so that a move changes nothing. */
const exportedAccount = z.object({
  id,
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

const exportedKey = apiKeySchema.extend({ id, team: z.strictObject({ id, membershipId: id }).nullable() });

const exportedMembership = z.strictObject({
  id,
  role: roleLists.keyType,
  joinedAt: time,
  team: z.strictObject({ id, name: teamName, createdAt: time }),
}) satisfies z.ZodType<ExportedMembership>;

/** The schema of a list that has a limit, and in which nothing stands twice. */
function distinctList<Item>(item: z.ZodType<Item>, most: number, idOf: (item: Item) => string): z.ZodType<Item[]> {
  return z.array(item).superRefine((items, context) => {
    const refuse = (cause: string): void => context.addIssue({ code: "custom", params: { cause } });
    if (items.length > most) return refuse(`has ${items.length} entries, and a user may have ${most}`);
    const repeated = items.map(idOf).find((value, index, all) => all.indexOf(value) < index);
    if (repeated) refuse(`has ${repeated} twice`);
  });
}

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
    apiKeys: distinctList(exportedKey, MAX_KEYS, (key) => key.id).optional(),
    teams: distinctList(exportedMembership, MAX_TEAMS_PER_USER, ({ team }) => team.id).optional(),
  })
  .strict();

const KEYS = Object.keys(exportedAccount.shape) as (keyof Account)[];

/** A line takes the lowest format that holds it, so that an older release refuses only what it would lose. */
function formatOf({ fields, security, language, revokedTokens, passwordHash, apiKeys, teams }: ExportedUser): number {
  if (apiKeys || teams || language || security?.pendingReclaim || revokedTokens.some(isPasskeyMark)) return 3;
  return fields || security || hashScheme(passwordHash ?? "") === "foreign" ? 2 : 1;
}

/** A team's key has ended for good once its membership has. */
function liveKeys(keys: ApiKey[] = [], teams: ExportedMembership[] = []): ApiKey[] | undefined {
  const live = keys.filter(({ team }) => !team || teams.some((membership) => membership.id === team.membershipId));
  return live.length > 0 ? live : undefined;
}

/** Adds their memberships to a batch of accounts, in two queries. It leaves out the API keys of teams that they have left. */
export async function withTeams(store: Store, accounts: Account[]): Promise<ExportedUser[]> {
  if (accounts.length === 0) return [];
  const standings = await store.users.findStandings(accounts.map((account) => account.id));
  const holders = new Map(standings.flatMap(({ user, memberships }) => memberships.map((held) => [held, user.id])));
  const byUser = new Map<string | undefined, ExportedMembership[]>();
  for (const { membership, team } of await teamsOf(store, [...holders.keys()])) {
    const { id, role, joinedAt } = membership;
    const userId = holders.get(membership);
    byUser.set(userId, [...(byUser.get(userId) ?? []), { id, role, joinedAt, team }]);
  }
  return accounts.map((account) => {
    const teams = byUser.get(account.id);
    return { ...account, apiKeys: liveKeys(account.apiKeys, teams), teams };
  });
}

/** All of a user, for one line of JSON. */
export function toExportRecord(account: ExportedUser): object {
  const { fields, security, language, revokedTokens, apiKeys, teams } = account;
  return {
    [FORMAT_KEY]: formatOf(account),
    ...Object.fromEntries(KEYS.map((key) => [key, account[key]])),
    revokedTokens: revokedTokens.map(({ id, exp }) => ({ id, exp })),
    language,
    fields,
    security,
    apiKeys,
    teams,
  };
}

function describeIssue(issue: z.core.$ZodIssue | undefined): string {
  const cause = issue?.code === "custom" && issue.params?.cause;
  return `${issue?.path.join(".")} ${cause || "is missing or is not as users export writes it"}`;
}

export function readExportRecord(values: Record<string, unknown>): { account: ExportedUser } | { fault: string } {
  const format = values[FORMAT_KEY];
  const { data, error } = (format === 1 ? exportedAccount : extendedAccount).safeParse(values);
  if (!error) return { account: data };
  const isFamiliar =
    format === 1 ||
    (LATER_FORMATS.includes(format) &&
      "id" in values &&
      error.issues.every(({ code }) => code !== "unrecognized_keys"));
  return isFamiliar
    ? { fault: describeIssue(error.issues[0]) }
    : { fault: "it holds what this release does not know, so a newer release wrote it. Upgrade to import it" };
}

/** The columns of the export for people, which holds no credential. */
export const TABLE_COLUMNS = [...Object.keys(ownKeys.shape).filter((name) => name !== "_id"), "importedId"];

export function toTableRow(account: Account, now: Date): object {
  return { ...withoutFields(account, now), importedId: account.importedId };
}
