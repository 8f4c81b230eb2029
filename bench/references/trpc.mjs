// Stock tRPC on stock Express, answering the same user with no check.
import express from "express";
import { createExpressMiddleware, initTRPC } from "./library-trpc.mjs";

const usuario = JSON.parse(process.env.BODY);
const t = initTRPC.create();
const router = t.router({ user: t.router({ profile: t.procedure.query(() => usuario) }) });

express().use("/api/trpc", createExpressMiddleware({ router })).listen(process.env.PORT, "127.0.0.1");
