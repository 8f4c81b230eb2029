import {
  type Account,
  addressKey,
  currentBan,
  linkKeysOf,
  type UniqueField,
  type UserStore,
  unseal,
} from "@eco-it/auth/internal";
import { inBatches } from "./batches.ts";
import { type Entry, type ImportRules, type Person, toAccount } from "./convert/person.ts";
import { EXPONENT } from "./convert/values.ts";
import { describeLocation, type RowLocation } from "./faults.ts";
import { RepeatFinder } from "./repeat-finder.ts";

const MAX_BATCH_SIZE = 1000;
const ID_FIELDS = ["id", "googleId", "link"] as const;

function uniqueValues({ email, id, googleId, security }: Account): Record<UniqueField, string[]> {
  return { email: [email], id: [id], googleId: googleId ? [googleId] : [], link: linkKeysOf(security) };
}

function nameOf(field: UniqueField, value: string | undefined): string {
  return field === "link" ? "its link to a provider" : `the ${field} ${value}`;
}

export interface Listeners {
  onFault(location: RowLocation, cause: string): Promise<void>;
  onProgress(count: number): void;
}

interface Candidate {
  index: number;
  location: RowLocation;
  person: Person;
  account: Account;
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
    },
  };
  /** Of the app's fields that the new users have. */
  readonly fieldNames = new Set<string>();
  /** By the index of each entry. */
  readonly isNew: boolean[] = [];
  readonly #users: UserStore;
  readonly #rules: ImportRules;
  readonly #listeners: Listeners;

  constructor(users: UserStore, rules: ImportRules, listeners: Listeners) {
    this.#users = users;
    this.#rules = rules;
    this.#listeners = listeners;
  }

  async run(entries: AsyncIterable<Entry>): Promise<void> {
    await inBatches(this.#candidates(entries), MAX_BATCH_SIZE, (batch) => this.#compareWithStore(batch));
  }

  #refuse(location: RowLocation, cause: string): Promise<void> {
    this.counts.bad++;
    return this.#listeners.onFault(location, cause);
  }

  async *#candidates(entries: AsyncIterable<Entry>): AsyncGenerator<Candidate> {
    const repeats = new RepeatFinder();
    for await (const entry of entries) {
      const index = this.isNew.push(false) - 1;
      const { location } = entry;
      if ("fault" in entry) {
        await this.#refuse(location, entry.fault);
        continue;
      }
      const { person } = entry;
      if (person.isDeleted) this.counts.deleted++;
      else if (person.given.email) {
        const candidate = { index, location, person, account: toAccount(person, person.given.email, this.#rules) };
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
    // A store may hold one address in two spellings, and its export brings both.
    const values = uniqueValues(account);
    if (!person.isExact) values.email = [addressKey(account.email)];
    for (const field of ["email", ...ID_FIELDS] as const) {
      for (const value of values[field]) {
        const first = repeats.claim(`${field} ${value}`, location);
        if (first) return `${nameOf(field, value)} is repeated from ${describeLocation(first)}`;
      }
    }
    return undefined;
  }

  /** Counts only once the store has answered, so that a second try counts nothing twice. */
  async #compareWithStore(batch: Candidate[]): Promise<void> {
    const { now, sealing = {} } = this.#rules;
    const findTaken = (field: UniqueField): Promise<Set<string>> =>
      this.#users.findTaken(
        field,
        batch.flatMap(({ account }) => uniqueValues(account)[field]),
      );
    const [email, id, googleId, link] = await Promise.all([
      findTaken("email"),
      findTaken("id"),
      findTaken("googleId"),
      findTaken("link"),
    ]);
    const bannedInFile = batch.filter(({ account }) => email.has(account.email) && currentBan(account, now));
    const asStored = await Promise.all(
      bannedInFile.map(({ account }) => this.#users.findAccount("email", account.email)),
    );
    this.counts.bansNotApplied += asStored.filter((stored) => stored && !currentBan(stored, now)).length;

    for (const { index, location, person, account } of batch) {
      const values = uniqueValues(account);
      const clash = ID_FIELDS.find((field) =>
        values[field].some((value) => ({ id, googleId, link })[field].has(value)),
      );
      if (email.has(account.email)) {
        this.counts.existing++;
      } else if (clash) {
        await this.#refuse(location, `${nameOf(clash, values[clash][0])} belongs to an account with another email`);
      } else if (account.security?.totp && unseal(sealing, account.id, account.security.totp.secret) === null) {
        await this.#refuse(
          location,
          "its TOTP secret cannot be read. Give the key that it was exported under as ENCRYPTION_KEY or ENCRYPTION_KEY_PREVIOUS",
        );
      } else {
        this.isNew[index] = true;
        this.counts.new++;
        for (const name of Object.keys(account.fields ?? {})) this.fieldNames.add(name);
        this.counts.banned += Number(currentBan(account, now) !== null);
        this.counts.lostPasswords += Number(Boolean(person.given.passwordHash) && !account.passwordHash);
        const { googleId: google, githubId, appleId } = person.given;
        const hadLink = Boolean(google || githubId || appleId);
        this.counts.lostLinks += Number(hadLink && !account.googleId && values.link.length === 0);
        if (person.isFromFirebase && !hadLink && !person.given.passwordHash) this.counts.firebaseWithoutSignIn++;
        if (person.hadControlCharacters) this.counts.cleanedTexts++;
        if (!person.isExact && EXPONENT.test(account.telefono ?? "")) this.counts.roundedPhones++;
        this.counts.otherLinks += person.otherLinks ?? 0;
        this.counts.lostSecondFactors += Number(Boolean(person.hadSecondFactor));
      }
    }
    this.#listeners.onProgress(this.isNew.length);
  }
}
