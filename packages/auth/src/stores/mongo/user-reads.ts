import { mongo } from "mongoose";
import { toPage } from "../../base/paging.ts";
import { ownerOf, spellingsOf, takenAmong } from "../../parts/users/email.ts";
import { SEARCHED_FIELDS, searchTerms } from "../../parts/users/search.ts";
import type { Standing } from "../../parts/users/standing.ts";
import type { Status, User } from "../../parts/users/user.ts";
import type { UniqueField, UserFilter, UserReads } from "../../parts/users/user-store.ts";
import { batchCalls, batchReads } from "../batches.ts";
import { MongoChangeFeed } from "./change-feed.ts";
import type { Database } from "./database.ts";
import { SEARCH_COLLATION } from "./indexes.ts";
import { afterPosition, NEWEST_FIRST, positionOf, undatedAfter } from "./paging.ts";
import { hasIdIn, hasRoleIn, IS_UNUSABLE, IS_USABLE, type UserDocument, type UserShape } from "./user-documents.ts";
import { hasWords } from "./word-search.ts";

/** Above this, the total comes from the collection's metadata, which an unclean shutdown can put slightly off. */
const MAX_EXACT_TOTAL = 20_000;
const MAX_FEW = 20_000;

function hasStatus(status: Status, now: Date): mongo.Document {
  if (status === "inactive") return { status };
  const banned = { status: "banned", banHasta: { $not: { $lte: now } } };
  return status === "banned" ? banned : { $nor: [banned, { status: "inactive" }] };
}

function searchFor(q: string): mongo.Document[] {
  const startsWith = (start: string): mongo.Document => ({ $gte: start, $lt: `${start}\uffff` });
  const { starts, fullNames } = searchTerms(q);
  return [
    ...starts.flatMap((start) => SEARCHED_FIELDS.map((name) => ({ [name]: startsWith(start) }))),
    ...fullNames.map(([nombre, start]) => ({ nombre, apellido: startsWith(start) })),
  ];
}

function matching({ q, words, rol, status, now }: UserFilter): mongo.Document {
  return {
    ...(words && { $and: [hasWords(words)] }),
    ...(q && { $or: searchFor(q) }),
    ...(rol && hasRoleIn([rol])),
    ...(status && hasStatus(status, now)),
  };
}

function collationFor({ q }: UserFilter): { collation?: mongo.CollationOptions } {
  return q ? { collation: SEARCH_COLLATION } : {};
}

function isUsable({ _id }: UserDocument): boolean {
  return _id instanceof mongo.ObjectId;
}

export function userReads(database: Database, shape: UserShape): UserReads {
  const { toUser, toAccount } = shape;

  function find(filter: mongo.Document, options: mongo.FindOptions): Promise<UserDocument[]> {
    return database.read(({ users }, signal) => users.find(filter, { ...options, signal }).toArray());
  }

  async function findByIds(ids: string[]): Promise<User[]> {
    // One more than can match, so that the first reply is the last.
    return (await find(hasIdIn(ids), { projection: shape.user, batchSize: ids.length + 1 })).map(toUser);
  }

  async function findStandings(ids: string[]): Promise<Standing[]> {
    return (await find(hasIdIn(ids), { projection: shape.standing, batchSize: ids.length + 1 })).map(shape.toStanding);
  }

  /**
   * Where a role or a status leaves a search few users, their ids are found first. Otherwise MongoDB would try many
   * slow plans for a sorted page. Users who are not active have search indexes of their own, but roles have none.
   */
  async function narrowed(filter: UserFilter): Promise<mongo.Document> {
    const { q, rol = "user", status = "active" } = filter;
    if (!q || (rol === "user" && status === "active")) return matching(filter);
    const first = rol === "user" ? filter : { ...filter, q: undefined };
    const few = await find(matching(first), { projection: { _id: 1 }, limit: MAX_FEW + 1, ...collationFor(first) });
    if (few.length > MAX_FEW) return matching(filter);
    return { $and: [{ _id: { $in: few.map(({ _id }) => _id) } }, first.q ? {} : matching(filter)] };
  }

  /** More than was asked for: text is matched under a collation, ours or the collection's, so compare it again. */
  function findLoosely(field: UniqueField, values: string[], projection: mongo.Document): Promise<UserDocument[]> {
    if (field === "id") return find(hasIdIn(values), { projection });
    if (field === "link") return find({ authLinks: { $in: values } }, { projection });
    if (field === "googleId") return find({ googleId: { $in: values } }, { projection });
    return find({ email: { $in: values.flatMap(spellingsOf) } }, { projection, collation: SEARCH_COLLATION });
  }

  const findByEmails = batchCalls(async (emails: string[]) => {
    const found = await findLoosely("email", emails, shape.account);
    return found.filter(isUsable).map((document) => ({ email: toUser(document).email, document }));
  });

  return {
    findById: batchReads(findByIds, ({ id }) => id),
    findByIds,
    findStanding: batchReads(findStandings, ({ user }) => user.id),
    findStandings,
    openChangeFeed: () => new MongoChangeFeed(database),

    async findAccount(field, value) {
      if (field === "email") {
        const owner = ownerOf(value, await findByEmails(value));
        return owner ? toAccount(owner.document) : null;
      }
      const found = (await findLoosely(field, [value], shape.account)).filter(isUsable).map(toAccount);
      return found.find((account) => field === "link" || account[field] === value) ?? null;
    },

    async findTaken(field, values) {
      const name = { id: "_id", link: "authLinks", email: field, googleId: field }[field];
      const stored = (await findLoosely(field, values, { [name]: 1 }))
        .flatMap((document) => document[name])
        .map(String);
      return field === "email" ? takenAmong(values, stored) : new Set(stored);
    },

    async accountsAfter(id, limit, factor) {
      const filter = {
        ...(id ? { _id: { $gt: new mongo.ObjectId(id) } } : IS_USABLE),
        ...(factor && { authFactors: factor }),
      };
      return (await find(filter, { projection: shape.account, sort: { _id: 1 }, limit })).map(toAccount);
    },

    async list(filter, { limit, after }) {
      const matches = await narrowed(filter);
      const findPart = (part: mongo.Document, sort: mongo.Sort, most: number): Promise<UserDocument[]> =>
        find(
          { $and: [matches, part, IS_USABLE] },
          { projection: shape.user, sort, limit: most, ...collationFor(filter) },
        );
      const dated = await findPart(afterPosition(after), NEWEST_FIRST, limit + 1);
      const room = limit + 1 - dated.length;
      const undated = room > 0 ? await findPart(undatedAfter(after), { _id: -1 }, room) : [];
      return toPage([...dated, ...undated], limit, toUser, positionOf);
    },

    async scan(filter, after, size) {
      const projection = { createdAt: 1 };
      const findIn = (parts: mongo.Document[], sort: mongo.Sort): Promise<UserDocument[]> =>
        find({ $and: [...parts, matching(filter), IS_USABLE] }, { projection, sort });

      const onward = afterPosition(after);
      const [last] = await find(
        { $and: [onward, IS_USABLE] },
        { projection, sort: NEWEST_FIRST, skip: size, limit: 1 },
      );
      const next = last ? positionOf(last) : null;
      const upToNext = next ? { createdAt: { $gte: next.createdAt }, $nor: [afterPosition(next)] } : {};
      const dated = await findIn([onward, upToNext], NEWEST_FIRST);
      const undated = next ? [] : await findIn([undatedAfter(undefined)], { _id: -1 });
      return { found: [...dated, ...undated].map(positionOf), next };
    },

    count: (filter, most) =>
      database.read(async ({ users }, signal) => {
        const isFiltered = filter.q || filter.rol || filter.status;
        const matches = await narrowed(filter);
        const count = (part = {}, limit?: number): Promise<number> =>
          users.countDocuments({ ...matches, ...part }, { ...collationFor(filter), ...(limit && { limit }), signal });
        // They are subtracted, since a condition on `_id` would draw the planner away from the filter's index.
        const hasUnusable = await users.findOne(IS_UNUSABLE, { projection: { _id: 1 }, signal });
        const unusable = hasUnusable ? await count(IS_UNUSABLE) : 0;
        if (most) return (await count({}, most + unusable)) - unusable;
        const estimate = isFiltered ? 0 : await users.estimatedDocumentCount();
        return (estimate > MAX_EXACT_TOTAL ? estimate : await count()) - unusable;
      }),

    countCreated: (from, until) =>
      database.read(({ users }, signal) =>
        users.countDocuments({ createdAt: { $gte: from, $lt: until }, ...IS_USABLE }, { signal }),
      ),
  };
}
