// better-auth with its admin plugin, checking the session in an Express route. `/users` gives the load its cookies.
import { fromNodeHeaders } from "better-auth/node";
import { admin } from "better-auth/plugins";
import express from "express";
import { createBetterAuth, signUpUsers } from "./better-auth-setup.mjs";

const auth = await createBetterAuth([admin()]);
const users = await signUpUsers(auth);

express()
  .get("/api/user/perfil", async (req, res) => {
    const session = await auth.api.getSession({ headers: fromNodeHeaders(req.headers) });
    if (!session) return res.sendStatus(401);
    res.json({ success: true, data: session.user });
  })
  .get("/users", (_req, res) => res.json(users))
  .listen(process.env.PORT, "127.0.0.1");
