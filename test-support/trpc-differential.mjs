// Holds the lean tRPC path to tRPC's own adapter. It imports neither, so it runs on any installed release.
import assert from "node:assert/strict";

const APP = "https://app.example.com";
export const OPTIONS = { locale: "auto", frontUrls: [APP], apiRateLimitMax: 0, authRateLimitMax: 100_000 };

const QUERIES = ["auth.config", "user.profile", "admin.users.get", "admin.users.list", "admin.stats"];
const MUTATIONS = ["user.update", "admin.users.unban", "auth.secondFactor"];
const ODD_PATHS = ["user.nothing", "user", "", "user%2Eprofile", "user.profile/", "constructor"];
const HEADERS = [
  ...[{}, {}, {}, { origin: APP }],
  ...[{ "content-type": "text/plain" }, { "content-type": "application/json; charset=utf-8" }],
];
/** How the bytes are framed, which the two paths are free to choose. */
const FRAMING = ["content-length", "transfer-encoding"];
/** Both must send these, whose values move on between two calls. */
const MOVING = ["date", "x-server-time", "ratelimit-remaining", "ratelimit-reset"];

function seededPicker(seed) {
  return (choices) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return choices[seed % choices.length];
  };
}

function randomCall(pick, inputs, tokens) {
  const names = pick([QUERIES, QUERIES, MUTATIONS, [...QUERIES, ...MUTATIONS, ...ODD_PATHS]]);
  const paths = Array.from({ length: pick([1, 1, 2, 4]) }, () => pick(names));
  const isBatch = pick([true, true, paths.length > 1, false]);
  const input = JSON.stringify(isBatch ? { ...paths.map(() => pick(inputs)) } : pick(inputs));
  const text = pick([input, input, input, input, input, undefined, "{", "[]", "null", '{"json":{}}']);
  const method = pick(names === MUTATIONS ? ["POST", "POST", "POST", "GET"] : ["GET", "GET", "POST"]);
  const query = new URLSearchParams({
    ...(isBatch && { batch: "1" }),
    ...(method === "GET" && text && { input: text }),
  });
  const token = pick(tokens);
  return {
    path: `/trpc/${paths}${query.size > 0 ? `?${query}` : ""}`,
    method,
    body: method === "POST" ? text : undefined,
    headers: {
      "accept-language": pick(["en", "es"]),
      ...(method === "POST" && { "content-type": "application/json" }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...pick(HEADERS),
    },
  };
}

async function ask(url, { path, headers, ...init }, more) {
  const reply = await fetch(url + path, { ...init, headers: { ...headers, ...more } });
  const compared = [...reply.headers]
    .filter(([name]) => !FRAMING.includes(name))
    .map(([name, value]) => (MOVING.includes(name) ? name : `${name}: ${value}`));
  return { hasLength: reply.headers.has("content-length"), seen: [reply.status, compared, await reply.text()] };
}

async function signedIn(auth, rol, email) {
  const account = { nombre: "Ana", email, password: "miContraseña123" };
  const { id } = await auth.createUser({ ...account, rol });
  return { id, token: (await auth.createCaller().auth.login(account)).token };
}

/** `auth` has `OPTIONS`, and is served at `url`. Returns the statuses of the calls that the lean path answered. */
export async function compareWithAdapter(auth, url) {
  const user = await signedIn(auth, "user", "user@example.com");
  const admin = await signedIn(auth, "admin", "admin@example.com");
  const banned = await signedIn(auth, "user", "banned@example.com");
  await auth.users.ban(banned.id, { motivo: "spam" });
  const tokens = [admin.token, admin.token, user.token, banned.token, "bad", undefined];
  const inputs = [
    undefined,
    null,
    [],
    7,
    {},
    { id: user.id },
    { id: "x" },
    { nombre: "Ana" },
    { limit: 1 },
    { edad: -1 },
  ];
  const pick = seededPicker(18);

  const answered = [];
  for (let round = 0; round < 600; round++) {
    const call = randomCall(pick, inputs, tokens);
    // Any `trpc-accept` sends a request to the adapter, and this one means nothing to it.
    const askStock = () => ask(url, call, { "trpc-accept": "application/json" });
    // A first call makes whatever change there is, so that both meet the same store.
    await askStock();
    const [lean, stock] = [await ask(url, call), await askStock()];
    const asked = `${call.method} ${call.path} ${call.body}`;
    assert.deepEqual([asked, ...lean.seen], [asked, ...stock.seen]);
    if (lean.hasLength && !stock.hasLength) answered.push(lean.seen[0]);
  }
  return answered;
}
