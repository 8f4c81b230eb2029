// A stock Express app that embeds the library, with routes and procedures of its own, guarded and not.
import express from "express";
import { createAuth, protectedProcedure } from "../../packages/auth/dist/index.js";
import { openStore } from "../../test-support/built-store.mjs";
import { createExpressMiddleware, initTRPC } from "./library-trpc.mjs";

const { BODY, ENCRYPTION_KEY, FEATURES, JWT_SECRET, PORT } = process.env;
const auth = createAuth({
  store: await openStore(process.env),
  secret: JWT_SECRET,
  encryptionKey: ENCRYPTION_KEY,
  features: FEATURES.split(","),
  backUrl: `http://localhost:${PORT}`,
  apiRateLimitMax: 1e9,
});

const usuario = JSON.parse(BODY);
const t = initTRPC.create();
const router = t.router({
  open: t.procedure.query(() => usuario),
  guarded: t.procedure.concat(protectedProcedure).query(({ ctx }) => ctx.usuario),
});

express()
  .get("/open", (_req, res) => res.json(usuario))
  .get("/guarded", auth.verificarToken, (req, res) => res.json(req.usuario))
  .use("/trpc", createExpressMiddleware({ router, createContext: auth.createContext }))
  .use("/api", auth.router)
  .listen(PORT, "127.0.0.1");
