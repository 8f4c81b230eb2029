import type { Page, PageRequest, Position } from "../../base/paging.ts";
import type { ApiKey } from "./api-key.ts";
import type { Role } from "./roles.ts";
import type { FactorKind, Security } from "./security.ts";
import type { Standing } from "./standing.ts";
import type { Account, RevokedToken, Status, User } from "./user.ts";
import type { WordSearch } from "./word-search.ts";

/** A `link` is given as its `linkKey`. */
export type UniqueField = "id" | "email" | "googleId" | "link";

type FixedField = "id" | "authProvider" | "createdAt" | "importedId" | "tokenVersion" | "factorKinds";

/** What is undefined stays as it is. `fields` goes through `mergeFields`, in the same atomic step as the write. */
export interface UserChange extends Partial<Omit<Account, FixedField | "security">> {
  /** Moves to the next token version, and leaves only this cut-off in the list of revoked tokens. */
  endAllTokensAt?: Date;
  /** Replaces the whole of `security`, and updates `factorKinds` to match. */
  security?: Security | null;
}

/** What must be true of the record at the moment of a write. */
export interface UserCondition {
  rolIn?: readonly Role[];
  passwordHash?: string;
  email?: string;
  tokenVersion?: number;
  /** The list as it was read. */
  revokedTokens?: RevokedToken[];
  /** The stored ban as it was read, whether or not it has run out. Null means that the user is not banned. */
  ban?: { until: Date | null } | null;
  banLapsedBy?: Date;
  hasNoGoogleId?: true;
  /** The list as it was read. */
  apiKeys?: ApiKey[];
  /** As it was read. */
  security?: Security | null;
  /** The user must not be the last superadmin, even when several superadmins are removed at once. */
  isNotLastSuperadmin?: true;
}

/** A departure says what a user's deletion assumes about their teams, and which teams are deleted too. */
export interface Departure {
  /** This is the user's `teamsVersion`, as it was read. */
  teamsVersion: number;
  /** These are the teams that the user owns, ordered by id. A team whose only member is the user is deleted too. */
  owned: { id: string; version: number; isOnlyMember: boolean }[];
}

export interface UserFilter {
  /** What `searchTerms` reads. */
  q?: string;
  /** No index serves this, so give it only to `scan`, or together with a `q` that leaves few users. */
  words?: WordSearch;
  rol?: Role;
  /** As of `now`: a ban that has run out counts as `active`. */
  status?: Status;
  now: Date;
}

export interface ChangeFeed {
  /**
   * Returns those of `ids` whose role, ban, factors, tokens, keys or teams may have changed since the last call that
   * resolved, whoever changed them. It may return too many. It promises nothing about an id that was not in the last
   * call.
   */
  changedAmong(ids: string[]): Promise<string[]>;
  close(): void;
}

export type UserStore = UserReads & UserWrites;

export interface UserReads {
  /** Sees every write that had resolved when it was called. */
  findById(id: string): Promise<User | null>;
  /** One query. Unknown ids are left out. */
  findByIds(ids: string[]): Promise<User[]>;
  /** Reads as freshly as `findById`, also in one query. Only the membership in `teamId` is sure to be included. */
  findStanding(id: string, teamId?: string): Promise<Standing | null>;
  /** One query, with all memberships. Unknown ids are left out. */
  findStandings(ids: string[]): Promise<Standing[]>;
  openChangeFeed(): ChangeFeed;
  /** An email matches in any spelling, as `ownerOf` decides. Any other value must match exactly. */
  findAccount(field: UniqueField, value: string): Promise<Account | null>;
  /** Those of `values` that some account has in that field, an email in any spelling. */
  findTaken(field: UniqueField, values: string[]): Promise<Set<string>>;
  /** Every account in the order of ids, a batch at a time. With `factor`, those that have one of that kind. */
  accountsAfter(id: string | null, limit: number, factor?: FactorKind): Promise<Account[]>;
  list(filter: UserFilter, page: PageRequest): Promise<Page<User>>;
  /**
   * Looks at up to `size` users after a position, newest first, with no help from an index. `found` has those who
   * match, and `next` is where to go on. It is null at the end.
   */
  scan(
    filter: UserFilter & { words: WordSearch },
    after: Position | undefined,
    size: number,
  ): Promise<{ found: Position[]; next: Position | null }>;
  /** Stops counting at `most`. */
  count(filter: UserFilter, most?: number): Promise<number>;
  countCreated(from: Date, until: Date): Promise<number>;
}

export interface UserWrites {
  /**
   * Skips each account whose id, email, Google id or link is taken, and returns how many went in. Here and in `update`,
   * a clash on another app's unique index is `INTERNAL`, with a cause that names the index.
   */
  insert(accounts: Account[]): Promise<number>;
  /**
   * Checks and writes in one atomic step. Returns the user as changed, or null when there is no such
   * user, the condition fails, or a new email, Google id or link is taken.
   */
  update(id: string, change: UserChange, condition?: UserCondition): Promise<User | null>;
  /**
   * Checks and deletes in one atomic step, memberships included. Returns the user that went, or null, or `"changed"`
   * when `departure` is out of date.
   */
  delete(id: string, condition: UserCondition, departure?: Departure): Promise<User | null | "changed">;
  /**
   * Resolves once every write that a read has seen would outlast a failover. Call it before answering that
   * something is already done, since a read can see a write that was never acknowledged.
   */
  confirmWrites(): Promise<void>;
  /**
   * Gives this cut-off to each user who was signed out everywhere by a release that recorded no cut-off. It reads every
   * user.
   */
  fillCutOffs(time: Date): Promise<void>;
}
