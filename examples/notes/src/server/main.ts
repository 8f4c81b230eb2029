import { randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { openSqliteStore } from "@eco-it/auth/sqlite";
import { consoleRouter } from "@eco-it/console";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import express from "express";
import { createServer as createVite } from "vite";
import { createNotesAuth } from "./auth.ts";
import { Notes } from "./notes.ts";
import { outbox } from "./outbox.ts";
import { router } from "./router.ts";

// Without JWT_SECRET, a restart signs everyone out.
const { PORT = "3002", DATA_DIR = "data", JWT_SECRET = randomBytes(32).toString("hex") } = process.env;
const url = `http://localhost:${PORT}`;

const store = await openSqliteStore(join(DATA_DIR, "auth.sqlite"));
const notes = new Notes(join(DATA_DIR, "notes.sqlite"));
const auth = createNotesAuth(notes, {
  secret: JWT_SECRET,
  store,
  backUrl: url,
  invitationUrl: `${url}/?invited`,
  mailer: outbox(resolve(DATA_DIR, "outbox")),
});

if ((await auth.users.list({ rol: "superadmin", limit: 1 })).total === 0) {
  const admin = { email: "admin@example.com", password: randomBytes(12).toString("base64url") };
  await auth.createUser({ ...admin, nombre: "Admin", rol: "superadmin", isModerator: true });
  console.log(`Sign in as ${admin.email} with the password ${admin.password} (shown only this once).`);
}

const app = express();
const server = createServer(app);
app.use("/api", auth.router);
app.use(
  "/trpc",
  createExpressMiddleware({
    router,
    createContext: (request) => ({ ...auth.createContext(request), users: auth.users, notes }),
  }),
);
app.use("/console", consoleRouter({ api: "/api", askForProfile: false }));

// In production, serve what `vite build` writes. Vite would hand out any file in this folder, the stores included.
const vite = await createVite({
  server: { middlewareMode: true, hmr: { server }, fs: { deny: [".env*", `${resolve(DATA_DIR)}/**`] } },
});
app.use(vite.middlewares);

server.listen(Number(PORT), "127.0.0.1", () =>
  console.log(`Team Notes is at ${url}, and its console at ${url}/console`),
);
