import type { Store } from "@eco-it/auth";
import {
  addressKey,
  compareWithStore,
  type ExportedMembership,
  findSameUsers,
  hasBan,
  toImportedAccount,
  type UniqueValue,
  uniqueValuesOf,
} from "@eco-it/auth/internal";
import { inBatches } from "./batches.ts";
import type { Entry, ImportRules, Person } from "./convert/person.ts";
import { EXPONENT } from "./convert/values.ts";
import { describeLocation, type RowLocation } from "./faults.ts";
import { RepeatFinder } from "./repeat-finder.ts";
import type { Spool } from "./spool.ts";
import type { Account } from "./store-context.ts";
import { TeamTally } from "./team-tally.ts";

const MAX_BATCH_SIZE = 1000;

function nameOf({ field, value }: UniqueValue): string {
  return field === "link" ? "its link to a provider" : `the ${field} ${value}`;
}

export interface Listeners {
  onFault(location: RowLocation, cause: string): Promise<void>;
  onProgress(count: number): void;
}

/** What the write needs of a row that passed the check. */
export interface CheckedRow {
  location: RowLocation;
  account: Account;
  teams?: ExportedMembership[];
  /** The store has this user already, so only their memberships may be missing. */
  isStored?: true;
}

interface Candidate extends CheckedRow {
  person: Person;
}

/** Reads every entry and writes nothing, so that one bad row can stop the whole import. */
export class ImportCheck {
  readonly counts = {
    ...{ bad: 0, deleted: 0, anonymous: 0, withoutEmail: 0, existing: 0, new: 0 },
    ...{ banned: 0, bansNotApplied: 0, lostPasswords: 0, lostSecondFactors: 0, lostLinks: 0, otherLinks: 0 },
    ...{
      firebaseWithoutSignIn: 0,
      firebaseAnonymous: 0,
      firebaseNamedWithoutEmail: 0,
      cleanedTexts: 0,
      roundedPhones: 0,
      apiKeys: 0,
      membershipsOfExisting: 0,
    },
  };
  /** Of the app's fields that the new users have. */
  readonly fieldNames = new Set<string>();
  readonly tally = new TeamTally();
  rowCount = 0;
  readonly #store: Store;
  readonly #rules: ImportRules;
  readonly #listeners: Listeners;

  constructor(store: Store, rules: ImportRules, listeners: Listeners) {
    this.#store = store;
    this.#rules = rules;
    this.#listeners = listeners;
  }

  /** Adds the rows that are to be written to `spool`, until a bad row shows that none will be. */
  async run(entries: AsyncIterable<Entry>, spool?: Spool<CheckedRow>): Promise<void> {
    await inBatches(this.#candidates(entries), MAX_BATCH_SIZE, async (batch) => {
      const rows = await this.#compareWithStore(batch);
      if (this.counts.bad === 0) spool?.add(rows);
    });
  }

  #refuse(location: RowLocation, cause: string): Promise<void> {
    this.counts.bad++;
    return this.#listeners.onFault(location, cause);
  }

  async *#candidates(entries: AsyncIterable<Entry>): AsyncGenerator<Candidate> {
    const repeats = new RepeatFinder();
    for await (const entry of entries) {
      this.rowCount++;
      const { location } = entry;
      if ("fault" in entry) {
        await this.#refuse(location, entry.fault);
        continue;
      }
      const { person } = entry;
      if (person.isDeleted) this.counts.deleted++;
      else if (person.given.email) {
        const candidate = {
          location,
          person,
          account: toImportedAccount(person, person.given.email, this.#rules),
          teams: person.given.teams,
        };
        const repeat = this.#describeRepeat(candidate, repeats);
        if (repeat) await this.#refuse(location, repeat);
        else yield candidate;
      } else if (person.isAnonymous) this.#countAnonymous(person);
      else if (this.#rules.skipWithoutEmail) this.counts.withoutEmail++;
      else await this.#refuse(location, "it has no email. To leave out such rows, pass --skip-without-email");
    }
  }

  /** In Firebase's export, only a name tells a SAML or OpenID user without an email from an anonymous user. */
  #countAnonymous({ isFromFirebase, given }: Person): void {
    if (isFromFirebase && given.nombre) {
      this.counts.firebaseNamedWithoutEmail++;
      return;
    }
    this.counts.anonymous++;
    if (isFromFirebase) this.counts.firebaseAnonymous++;
  }

  #describeRepeat({ account, location, person }: Candidate, repeats: RepeatFinder): string | undefined {
    for (const { field, value: written } of uniqueValuesOf(account)) {
      // A store may hold one address in two spellings, and its export brings both.
      const value = field === "email" && !person.isExact ? addressKey(written) : written;
      const first = repeats.claim(`${field} ${value}`, location);
      if (first) return `${nameOf({ field, value })} is repeated from ${describeLocation(first)}`;
    }
    return undefined;
  }

  /** Counts only once the store has answered, so that a second try counts nothing twice. */
  async #compareWithStore(batch: Candidate[]): Promise<CheckedRow[]> {
    const comparisons = await compareWithStore(
      this.#store,
      batch.map(({ account }) => account),
      this.#rules,
    );
    const knownMembers = batch.filter(
      ({ teams }, place) => teams?.length && comparisons[place]?.outcome === "existing",
    );
    const sameUsers = await findSameUsers(
      this.#store,
      knownMembers.map(({ account }) => account),
    );
    const rows: CheckedRow[] = [];
    for (const [place, candidate] of batch.entries()) {
      const found = comparisons[place];
      const { location, account, teams } = candidate;
      if (found?.outcome === "existing" && teams?.length && !sameUsers.has(account.id)) {
        await this.#refuse(
          location,
          `the store has ${account.email} under another id, so this row would be skipped and its teams would lose a member. Delete that account or change its address, or remove "teams" from the row`,
        );
      } else if (found?.outcome === "existing") {
        this.counts.existing++;
        this.counts.bansNotApplied += Number(found.lacksBan);
        this.counts.membershipsOfExisting += teams?.length ?? 0;
        if (teams?.length) rows.push({ location, account, teams: this.tally.add(teams), isStored: true });
      } else if (found?.outcome === "clash") {
        await this.#refuse(location, `${nameOf(found)} belongs to an account with another email`);
      } else if (found?.outcome === "unreadable-secret") {
        await this.#refuse(
          location,
          "its TOTP secret cannot be read. Give the key that it was exported under as ENCRYPTION_KEY or ENCRYPTION_KEY_PREVIOUS",
        );
      } else {
        this.#countNew(candidate);
        rows.push({ location, account, ...(teams && { teams: this.tally.add(teams) }) });
      }
    }
    this.#listeners.onProgress(this.rowCount);
    return rows;
  }

  #countNew({ person, account }: Candidate): void {
    this.counts.new++;
    this.counts.apiKeys += account.apiKeys?.length ?? 0;
    for (const name of Object.keys(account.fields ?? {})) this.fieldNames.add(name);
    this.counts.banned += Number(hasBan(account, this.#rules.now));
    this.counts.lostPasswords += Number(Boolean(person.given.passwordHash) && !account.passwordHash);
    const { googleId, githubId, appleId } = person.given;
    const hadLink = Boolean(googleId || githubId || appleId);
    this.counts.lostLinks += Number(hadLink && !account.googleId && !account.security?.links?.length);
    if (person.isFromFirebase && !hadLink && !person.given.passwordHash) this.counts.firebaseWithoutSignIn++;
    if (person.hadControlCharacters) this.counts.cleanedTexts++;
    if (!person.isExact && EXPONENT.test(account.telefono ?? "")) this.counts.roundedPhones++;
    this.counts.otherLinks += person.otherLinks ?? 0;
    this.counts.lostSecondFactors += Number(Boolean(person.hadSecondFactor));
  }
}
