// Compiled, never run, beside the notes example, whose augmentation declares `plan` and `isModerator`.
import { type AuthContext, type AuthOptions, createAuth, protectedProcedure } from "@eco-it/auth";
import { createClient } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { getUser } from "@eco-it/client/server";
import { initTRPC } from "@trpc/server";
import express from "express";
import { z } from "zod";

type Plan = "free" | "pro";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** It compiles only where `plan` is exactly a `Plan`: not wider, and not `any`. */
declare function hasPlan<User extends { plan: unknown }>(
  user: User | null | undefined,
  proof: Same<User["plan"], Plan>,
): void;
declare const options: Pick<AuthOptions, "secret" | "store">;

const auth = createAuth({ ...options, onEvent: ({ usuario }) => hasPlan(usuario, true) });
express().get("/", auth.verificarToken, (req) => hasPlan(req.usuario, true));
initTRPC
  .context<AuthContext>()
  .create()
  .procedure.concat(protectedProcedure)
  .query(({ ctx }) => hasPlan(ctx.usuario, true));
hasPlan(await auth.authenticate(new Request("http://localhost")), true);
hasPlan(await auth.getUser(new Headers()), true);
hasPlan(await auth.users.update("id", { plan: "pro" }), true);
hasPlan((await auth.users.list()).usuarios[0], true);
hasPlan(await auth.createCaller().user.profile(), true);
hasPlan((await auth.createCaller().auth.login({ email: "", password: "" })).usuario, true);
hasPlan(await auth.createCaller().admin.users.update({ id: "id", plan: "pro" }), true);

const client = createClient({ url: "/api" });
hasPlan(client.user, true);
hasPlan(useAuth().user, true);
hasPlan(await client.api.admin.users.update.mutate({ id: "id", plan: "pro" }), true);
hasPlan((await client.api.admin.users.list.query()).usuarios[0], true);
hasPlan(await getUser({ url: "", headers: new Headers() }), true);

// @ts-expect-error: no such plan.
auth.users.update("id", { plan: "gold" });
// @ts-expect-error: no such field.
auth.users.update("id", { seats: 3 });
// @ts-expect-error: no such plan.
client.api.admin.users.update.mutate({ id: "id", plan: "gold" });
// @ts-expect-error: the schema does not give what was declared.
createAuth({ ...options, fields: { plan: { schema: z.number() } } });
