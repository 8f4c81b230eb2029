// better-auth with joins, and with the indexes that its performance guide lists. Its cookie cache stays off, as by
// default: with it, a ban would wait for the cache.
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import Sqlite from "better-sqlite3";

/** On SQL, its migration makes these. */
const MONGO_INDEXES = {
  user: ["email"],
  account: ["userId"],
  session: ["userId", "token"],
  organization: ["slug"],
  member: ["userId", "organizationId"],
  apikey: ["key", "referenceId"],
};

async function openDatabase() {
  if (process.env.POSTGRESQL_URI)
    return new (await import("pg")).Pool({ connectionString: process.env.POSTGRESQL_URI });
  if (!process.env.MONGODB_URI) return new Sqlite("auth.sqlite").exec("PRAGMA journal_mode = WAL");
  const [{ MongoClient }, { mongodbAdapter }] = await Promise.all([
    import("mongodb"),
    import("better-auth/adapters/mongodb"),
  ]);
  const db = new MongoClient(process.env.MONGODB_URI).db("better-auth");
  for (const [collection, fields] of Object.entries(MONGO_INDEXES))
    for (const field of fields) await db.collection(collection).createIndex({ [field]: 1 });
  return mongodbAdapter(db);
}

export async function createBetterAuth(plugins) {
  const options = {
    database: await openDatabase(),
    secret: process.env.JWT_SECRET,
    baseURL: `http://127.0.0.1:${process.env.PORT}`,
    plugins,
    advanced: { database: { joins: true } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    // Only to make the users quickly. No password is checked while the load runs.
    emailAndPassword: { enabled: true, password: { hash: async () => "unused" } },
  };
  if (!process.env.MONGODB_URI) await (await getMigrations(options)).runMigrations();
  return betterAuth(options);
}

/** Signs up `USER_COUNT` users, and gives each one's id and session cookie. */
export async function signUpUsers(auth) {
  const users = [];
  for (let n = 0; n < Number(process.env.USER_COUNT); n++) {
    const body = { name: "Ana", email: `${n}@example.com`, password: "a password for the benchmark" };
    const { headers, response } = await auth.api.signUpEmail({ body, returnHeaders: true });
    users.push({ userId: response.user.id, cookie: headers.getSetCookie()[0].split(";")[0] });
  }
  return users;
}
