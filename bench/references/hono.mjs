// A stock Hono app that embeds the library, with a route or a procedure behind each guard. Every one answers a user.
import { serve } from "@hono/node-server";
import { getConnInfo } from "@hono/node-server/conninfo";
import { Hono } from "hono";
import { createAuth, protectedProcedure, teamProcedure } from "../../packages/auth/dist/web.js";
import { openStore } from "../../test-support/built-store.mjs";
import { fetchRequestHandler, initTRPC } from "./library-trpc.mjs";
import { authOptions, PERMISSION, SCOPE } from "./settings.mjs";

const auth = createAuth({ ...authOptions(process.env), store: await openStore(process.env) });
const usuario = JSON.parse(process.env.BODY);

const t = initTRPC.create();
const router = t.router({
  guarded: t.procedure.concat(protectedProcedure).query(({ ctx }) => ctx.usuario),
  team: t.procedure.concat(teamProcedure(PERMISSION)).query(({ ctx }) => ctx.usuario),
});

const authorize = async (c, need) => c.json((await auth.authorize(c.req.raw, need)).usuario);

const app = new Hono()
  .get("/open", (c) => c.json(usuario))
  .get("/guarded", async (c) => c.json(await auth.authenticate(c.req.raw)))
  .get("/teams/:teamId", (c) => authorize(c, { teamId: c.req.param("teamId"), permission: PERMISSION }))
  .get("/scoped", (c) => authorize(c, { scope: SCOPE }))
  .all("/trpc/*", (c) =>
    fetchRequestHandler({ endpoint: "/trpc", req: c.req.raw, router, createContext: auth.createContext }),
  )
  .all("/api/*", (c) => auth.handler(c.req.raw, { ip: getConnInfo(c).remote.address }));

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: "127.0.0.1" });
