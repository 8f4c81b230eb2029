import { mongo } from "mongoose";
import { EXACTLY, IS_USABLE, type UserDocument, type Users } from "./user-documents.ts";

/** A mark that a crash left behind is ignored after this. No live attempt takes nearly as long. */
const MARK_LIFETIME_S = 60;

/**
 * Runs a write that removes or demotes a user, unless that user is the last superadmin. A single write cannot check
 * another document. So we first mark this superadmin's document, and then look for another superadmin with no mark. If
 * two superadmins are removed at once, at least one removal sees the other's mark.
 */
export async function unlessLastSuperadmin(
  users: Users,
  filter: mongo.Document,
  write: (filter: mongo.Document) => Promise<UserDocument | null>,
): Promise<UserDocument | null> {
  const written = await write({ $and: [filter, { rol: { $ne: "superadmin" } }] });
  if (written) return written;

  const steppingDown = new mongo.ObjectId();
  const marked = await users.findOneAndUpdate(
    { $and: [filter, { rol: "superadmin" }] },
    { $set: { steppingDown } },
    EXACTLY,
  );
  if (!marked) return null;
  const ownMark = { _id: marked._id, steppingDown };
  try {
    const oldestLiveMark = mongo.ObjectId.createFromTime(
      steppingDown.getTimestamp().getTime() / 1000 - MARK_LIFETIME_S,
    );
    const unmarked = { ...IS_USABLE, rol: "superadmin", steppingDown: { $not: { $gte: oldestLiveMark } } };
    const peers = await users.find(unmarked, { projection: { rol: 1 } }).toArray();
    // The collection's collation may have matched a "Superadmin", who is a plain user to us.
    return peers.some(({ rol }) => rol === "superadmin") ? await write(ownMark) : null;
  } finally {
    await users.updateOne(ownMark, { $unset: { steppingDown: "" } });
  }
}
