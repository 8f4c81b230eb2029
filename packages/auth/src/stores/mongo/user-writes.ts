import { mongo } from "mongoose";
import { AuthError } from "../../base/errors.ts";
import type { FieldValues } from "../../parts/fields/field.ts";
import { mergeFields } from "../../parts/fields/values.ts";
import { NO_BAN } from "../../parts/users/bans.ts";
import { CUT_OFF_EXP, cutOffAt } from "../../parts/users/cut-off.ts";
import type { User } from "../../parts/users/user.ts";
import type { UserChange, UserCondition, UserWrites } from "../../parts/users/user-store.ts";
import { COLLECTIONS, type Database } from "./database.ts";
import { unlessLastSuperadmin } from "./last-superadmin.ts";
import { TeamLocks } from "./team-locks.ts";
import type { Upkeep } from "./upkeep.ts";
import {
  apiKeysText,
  EXACTLY,
  hasIdIn,
  hasRoleIn,
  hasTeamsVersion,
  securityKeys,
  toDocument,
  type UserDocument,
  type UserShape,
  type Users,
} from "./user-documents.ts";

const DUPLICATE_KEY = 11000;
/** Each try fails only because another write to the same user's fields has succeeded. */
const MAX_FIELD_TRIES = 20;

function matching(id: string, condition: UserCondition): mongo.Document {
  const { rolIn, passwordHash, email, tokenVersion, revokedTokens, ban, banLapsedBy, hasNoGoogleId, security } =
    condition;
  return {
    _id: new mongo.ObjectId(id),
    ...(rolIn && hasRoleIn(rolIn)),
    ...(passwordHash !== undefined && { password: passwordHash }),
    ...(tokenVersion !== undefined && { tokenVersion: tokenVersion || { $in: [0, null] } }),
    ...(email !== undefined && { email: email || { $in: [null, ""] } }),
    ...(revokedTokens && { revokedTokens: revokedTokens.length > 0 ? { $eq: revokedTokens } : { $in: [null, []] } }),
    ...(ban === null && { status: { $ne: "banned" } }),
    ...(ban && { status: "banned", banHasta: ban.until ?? { $not: { $type: "date" } } }),
    ...(banLapsedBy && { status: "banned", banHasta: { $lte: banLapsedBy } }),
    ...(condition.apiKeys && { authKeys: apiKeysText(condition.apiKeys) }),
    ...(hasNoGoogleId && { googleId: { $in: [null, ""] } }),
    ...(security !== undefined && { authSecurity: securityKeys(security).authSecurity }),
  };
}

/** Sets the named fields alone, so those of another app that shares the document stay. */
function toUpdate({
  endAllTokensAt,
  passwordHash,
  fields,
  security,
  language,
  apiKeys,
  ...own
}: UserChange): mongo.Document {
  const values = Object.entries({
    ...own,
    ...securityKeys(security),
    password: passwordHash,
    authLanguage: language,
    authKeys: apiKeysText(apiKeys),
    ...(endAllTokensAt && { revokedTokens: [cutOffAt(endAllTokensAt)] }),
  });
  // Cleared fields are unset, since a sparse unique index counts null as a value. A lifted ban is the exception: the
  // original Eco-It app stores it as null.
  const cleared = values.filter(([name, value]) => value === null && !(name in NO_BAN));
  return {
    $set: {
      ...fields,
      ...Object.fromEntries(values.filter((entry) => entry[1] !== undefined && !cleared.includes(entry))),
    },
    $unset: Object.fromEntries(cleared),
    $currentDate: { updatedAt: true },
    ...(endAllTokensAt && { $inc: { tokenVersion: 1 } }),
  };
}

/** The server's message quotes the values that clash, so only the index's name is passed on. */
function refuseForeignClash(message = ""): void {
  if (/ dup key: \{ (_id: |email: |googleId: "|authLinks: )/.test(message)) return;
  const index = / index: (.*?) (collation|dup key): /.exec(message)?.[1];
  const cause = new Error(`the unique index ${index} on users refuses this user. Drop it, or make it partial`);
  throw new AuthError("INTERNAL", { cause });
}

function nullIfDuplicate(error: unknown): null {
  if (!(error instanceof mongo.MongoServerError) || error.code !== DUPLICATE_KEY) throw error;
  refuseForeignClash(error.message);
  return null;
}

function countDespiteDuplicates(error: unknown): number {
  if (!(error instanceof mongo.MongoBulkWriteError) || error.result.getWriteConcernError()) throw error;
  const failures = [error.writeErrors].flat();
  if (failures.length === 0 || failures.some(({ code }) => code !== DUPLICATE_KEY)) throw error;
  for (const { errmsg } of failures) refuseForeignClash(errmsg);
  return error.insertedCount;
}

export function userWrites(database: Database, upkeep: Upkeep, shape: UserShape): UserWrites {
  const returnUser = (): mongo.FindOneAndUpdateOptions & { includeResultMetadata: false } => ({
    returnDocument: "after",
    projection: shape.user,
    includeResultMetadata: false,
    ...EXACTLY,
  });

  async function writeIf(
    id: string,
    condition: UserCondition,
    write: (users: Users, filter: mongo.Document) => Promise<UserDocument | null>,
  ): Promise<User | null> {
    const filter = matching(id, condition);
    const document = await database.write(({ users }) =>
      condition.isNotLastSuperadmin
        ? unlessLastSuperadmin(users, filter, (narrowed) => write(users, narrowed))
        : write(users, filter),
    );
    return document && shape.toUser(document);
  }

  /**
   * The total size of the fields is checked on a read. So the write succeeds only if the other fields still have that
   * size.
   */
  async function updateWithFields(
    users: Users,
    filter: mongo.Document,
    change: UserChange,
    fields: FieldValues,
  ): Promise<UserDocument | null> {
    // We compare the size and not the values, since JavaScript reorders an object's keys, and MongoDB would then see
    // another object.
    const others = shape.fieldNames.filter((name) => !(name in fields));
    const _size = { $bsonSize: Object.fromEntries(others.map((name) => [name, `$${name}`])) };
    for (let tries = 0; tries < MAX_FIELD_TRIES; tries++) {
      const read = await users.findOne(filter, { projection: { ...shape.user, _size }, ...EXACTLY });
      if (!read) return null;
      mergeFields(shape.toUser(read).fields, fields);
      const written = await users
        .findOneAndUpdate({ ...filter, $expr: { $eq: [_size, read._size] } }, toUpdate(change), returnUser())
        .catch(nullIfDuplicate);
      if (written) return written;
    }
    throw new Error("the user's fields kept changing");
  }

  return {
    async insert(accounts) {
      if (accounts.length === 0) return 0;
      await upkeep.mendIndexes();
      return database.write(({ users }) =>
        users
          .insertMany(accounts.map(toDocument), { ordered: false })
          .then(({ insertedCount }) => insertedCount, countDespiteDuplicates),
      );
    },

    async update(id, change, condition = {}) {
      if (change.googleId || change.email || change.security?.links) await upkeep.mendIndexes();
      return writeIf(id, condition, (users, filter) =>
        change.fields
          ? updateWithFields(users, filter, change, change.fields)
          : users.findOneAndUpdate(filter, toUpdate(change), returnUser()).catch(nullIfDuplicate),
      );
    },

    async delete(id, condition, departure) {
      const unchanged = departure && hasTeamsVersion(departure.teamsVersion);
      const remove = (): Promise<User | null> =>
        writeIf(id, condition, (users, filter) =>
          users.findOneAndDelete({ ...filter, ...unchanged }, { projection: shape.user, ...EXACTLY }),
        );
      if (!departure) return remove();
      const outcome = await new TeamLocks(database).whileLeaving(id, departure.owned, remove);
      if (outcome) return outcome;
      const isAsRead = await database.read(({ users }, signal) =>
        users.countDocuments({ ...hasIdIn([id]), ...unchanged }, { signal }),
      );
      return isAsRead ? null : "changed";
    },

    // A write that matches nothing still waits until a majority has all that the primary had.
    async confirmWrites() {
      await database.write(({ db }) =>
        db.collection(COLLECTIONS.meta).updateOne({ _id: { $in: [] } }, { $set: { unused: 0 } }),
      );
    },

    async fillCutOffs(time) {
      const lacking = { tokenVersion: { $gt: 0 }, "revokedTokens.exp": { $ne: CUT_OFF_EXP } };
      await database.write(({ users }) =>
        users.updateMany(lacking, { $push: { revokedTokens: cutOffAt(time) } } as mongo.Document),
      );
    },
  };
}
