// better-auth with its admin plugin, checking the session in an Express route. It has joins and the indexes that
// its performance guide lists. Its cookie cache stays off, as by default: with it, a ban would wait for the cache.
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { fromNodeHeaders, toNodeHandler } from "better-auth/node";
import { admin } from "better-auth/plugins";
import Sqlite from "better-sqlite3";
import express from "express";

async function openDatabase() {
  if (process.env.POSTGRESQL_URI)
    return new (await import("pg")).Pool({ connectionString: process.env.POSTGRESQL_URI });
  if (!process.env.MONGODB_URI) return new Sqlite("auth.sqlite").exec("PRAGMA journal_mode = WAL");
  const [{ MongoClient }, { mongodbAdapter }] = await Promise.all([
    import("mongodb"),
    import("better-auth/adapters/mongodb"),
  ]);
  const db = new MongoClient(process.env.MONGODB_URI).db("better-auth");
  for (const [collection, field] of [
    ["user", "email"],
    ["account", "userId"],
    ["session", "userId"],
    ["session", "token"],
  ]) {
    await db.collection(collection).createIndex({ [field]: 1 });
  }
  return mongodbAdapter(db);
}

const options = {
  database: await openDatabase(),
  secret: process.env.JWT_SECRET,
  baseURL: `http://127.0.0.1:${process.env.PORT}`,
  plugins: [admin()],
  advanced: { database: { joins: true } },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  // Only to make the users quickly. No password is checked while the load runs.
  emailAndPassword: { enabled: true, password: { hash: async () => "unused" } },
};
if (!process.env.MONGODB_URI) await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

express()
  .get("/api/user/perfil", async (req, res) => {
    const session = await auth.api.getSession({ headers: fromNodeHeaders(req.headers) });
    if (!session) return res.sendStatus(401);
    res.json({ success: true, data: session.user });
  })
  .all("/api/auth/*path", toNodeHandler(auth))
  .listen(process.env.PORT, "127.0.0.1");
