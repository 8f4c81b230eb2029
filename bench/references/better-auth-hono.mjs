// better-auth's checks of a session, a team permission and an API key, each in a Hono route. The keys' own rate limit
// is off, since it allows 10 requests a day. `/users` gives the load its credentials.
import { apiKey } from "@better-auth/api-key";
import { serve } from "@hono/node-server";
import { admin, organization } from "better-auth/plugins";
import { Hono } from "hono";
import { createBetterAuth, signUpUsers } from "./better-auth-setup.mjs";
import { TEAM_SIZE } from "./settings.mjs";

const TEAM_PERMISSIONS = { member: ["create"] };
const KEY_PERMISSIONS = { notes: ["read"] };

const auth = await createBetterAuth([admin(), organization(), apiKey({ rateLimit: { enabled: false } })]);

const users = [];
let team;
for (const [n, { userId, cookie }] of (await signUpUsers(auth)).entries()) {
  if (n % TEAM_SIZE === 0) team = await auth.api.createOrganization({ body: { name: "Team", slug: `t${n}`, userId } });
  else await auth.api.addMember({ body: { userId, organizationId: team.id, role: "admin" } });
  const { key } = await auth.api.createApiKey({ body: { userId, permissions: KEY_PERMISSIONS } });
  users.push({ cookie, teamId: team.id, key });
}

const app = new Hono()
  .get("/guarded", async (c) => {
    const session = await auth.api.getSession({ headers: c.req.raw.headers });
    return session ? c.json(session.user) : c.body(null, 401);
  })
  .get("/teams/:teamId", async (c) => {
    const body = { organizationId: c.req.param("teamId"), permissions: TEAM_PERMISSIONS };
    const { success } = await auth.api.hasPermission({ headers: c.req.raw.headers, body });
    return c.json({ success }, success ? 200 : 403);
  })
  .get("/scoped", async (c) => {
    const body = { key: c.req.header("x-api-key"), permissions: KEY_PERMISSIONS };
    const { valid } = await auth.api.verifyApiKey({ body });
    return c.json({ valid }, valid ? 200 : 401);
  })
  .get("/users", (c) => c.json(users));

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: "127.0.0.1" });
