import type { ImportCheck } from "./check.ts";
import { BAN_FIELDS } from "./convert/ban-status.ts";
import type { UserFile } from "./user-file.ts";

const MAX_NAMED_COLUMNS = 50;

function unusedColumns(files: UserFile[]): string {
  const names = [...new Set(files.flatMap((file) => file.unusedColumns))];
  const more = names.length - MAX_NAMED_COLUMNS;
  return names.slice(0, MAX_NAMED_COLUMNS).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function summary(
  files: UserFile[],
  { counts, tally }: ImportCheck,
  imported: number,
  isDryRun?: boolean,
): string[] {
  const columns = unusedColumns(files);
  const ifAny = (label: string, count: number): string | false => count > 0 && `${label}: ${count}`;
  return [
    ...files.map(
      ({ rowCount, description, name }) =>
        `Read ${rowCount} rows of ${description}${files.length > 1 ? `, from ${name}` : ""}`,
    ),
    isDryRun ? `Would import: ${imported} (dry run, nothing was written)` : `Imported: ${imported}`,
    `Skipped, email already in the store: ${counts.existing + counts.new - imported}`,
    ifAny("Of those, banned in the file but not in the store (use users ban)", counts.bansNotApplied),
    ifAny("Skipped, anonymous", counts.anonymous),
    ifAny(
      "Of those, possibly SAML or OpenID users, whom Firebase's export shows in the same way",
      counts.firebaseAnonymous,
    ),
    ifAny(
      "Skipped, a name but no email or link (probably SAML or OpenID users, whose links Firebase does not export)",
      counts.firebaseNamedWithoutEmail,
    ),
    ifAny("Skipped, no email", counts.withoutEmail),
    `Skipped, marked deleted: ${counts.deleted}`,
    ifAny("Without their password, as the address is unverified", counts.lostPasswords),
    ifAny("Without their links to providers, for the same reason", counts.lostLinks),
    ifAny("With no password or link to sign in with", counts.firebaseWithoutSignIn),
    counts.firebaseWithoutSignIn > 0 &&
      "Firebase exports no hash that it imported from another system, and no SAML or OpenID link. Those users get in by recovery",
    columns && `Columns not used: ${columns}`,
    counts.lostPasswords > 0 &&
      `Firebase and better-auth verify no address by default. Passwords that --trust-unverified would keep: ${counts.lostPasswords}`,
    ifAny("Links to other providers, which are left behind", counts.otherLinks),
    ifAny("Had control characters in a name, phone or ban reason, which became spaces", counts.cleanedTexts),
    ifAny("Phones such as 1.08E+20, kept as written (check that no spreadsheet rounded them)", counts.roundedPhones),
    ifAny("Teams", tally.teams),
    ifAny("Of those, with no owner in this import (a site's admin can make a member an owner)", tally.withoutOwner),
    ifAny("Memberships", tally.memberships),
    ifAny(
      "Of those, of users already in the store (added if missing, unless removed here)",
      counts.membershipsOfExisting,
    ),
    ifAny("API keys", counts.apiKeys),
    ifAny("Banned", counts.banned),
    ifAny("Had a second factor, and lose it", counts.lostSecondFactors),
    !files.some((file) => file.canCarry(BAN_FIELDS)) &&
      "No file carries bans, so nobody comes in banned. Auth0 and Clerk keep them in another export: give both files to one import",
    !files.some((file) => file.canCarry(["password"])) &&
      "No file carries passwords, so people get in by recovery. better-auth keeps them in its account table: give both to one import, since a later one skips the users that are in",
    !files.some((file) => file.canCarry(["rol"])) && "No file carries roles, so everyone comes in as user",
  ].filter((line): line is string => Boolean(line));
}
