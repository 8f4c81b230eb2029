import { createAuth } from "../packages/auth/dist/web.js";
import { openStore } from "../test-support/built-store.mjs";
import { sample, tokenFor } from "./people.mjs";
import { startReference } from "./processes.mjs";
import { authOptions, SCOPE, TEAM_SIZE } from "./references/settings.mjs";
import { USER_COUNT } from "./wrk.mjs";

/** Gives each sampled user a token, a team and an API key. The first of each team owns it, and the rest are editors. */
async function enrol(env, count) {
  const store = await openStore(env);
  const auth = createAuth({ ...authOptions(env), store });
  const members = [];
  let team;
  for (const [n, user] of sample(USER_COUNT, count).entries()) {
    if (n % TEAM_SIZE === 0) team = await auth.teams.create({ name: `Team ${n}`, ownerId: user._id });
    else await auth.teams.addMember(team.id, user._id, "editor");
    const { secret } = await auth.keys.create(user._id, { name: "Benchmark", scopes: [SCOPE] });
    members.push({ token: tokenFor(user), teamId: team.id, key: secret });
  }
  const usuario = await auth.authenticate(members[0].token);
  await auth.close();
  await store.close();
  return { members, usuario };
}

/** The Hono app that embeds the library, on a store of `count` users. `reads` gives a GET for each member. */
export async function startHonoHost(env, count) {
  const { members, usuario } = await enrol(env, count);
  return {
    ...(await startReference("hono", { ...env, BODY: JSON.stringify(usuario) })),
    reads: (pathOf, credential = "token") =>
      members.map((member) => ({ path: pathOf(member), headers: { authorization: `Bearer ${member[credential]}` } })),
  };
}
