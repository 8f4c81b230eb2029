import { expect, test } from "vitest";
import { APP } from "../../../../../test-support/factors.ts";
import { library, stopClock } from "../../../../../test-support/library.ts";
import { tally } from "../../../../../test-support/scratch.ts";

const QUERIES = ["auth.config", "user.profile", "admin.users.get", "admin.users.list", "admin.stats"];
const MUTATIONS = ["user.update", "admin.users.unban", "auth.secondFactor"];
const ODD_PATHS = ["user.nothing", "user", "", "user%2Eprofile", "user.profile/", "constructor"];
/** How the bytes are framed, which the two paths are free to choose. */
const FRAMING = ["content-length", "transfer-encoding", "date", "ratelimit-remaining"];

test("the lean path and tRPC's own adapter give the same status, headers and body", async () => {
  stopClock();
  const { auth, newUser, serve } = await library({ locale: "auto", frontUrls: [APP], apiRateLimitMax: 0 });
  const [api, user, admin, banned] = [await serve(), await newUser(), await newUser({ rol: "admin" }), await newUser()];
  await auth.users.ban(banned.id, { motivo: "spam" });
  let seed = 18;
  function pick(choices) {
    seed = (seed * 48_271) % 2_147_483_647;
    return choices[seed % choices.length];
  }
  const inputs = [
    undefined,
    {},
    { id: user.id },
    { id: "x" },
    { nombre: "Ana" },
    { limit: 1 },
    { edad: -1 },
    null,
    [],
    7,
  ];

  const answered = [];
  for (let round = 0; round < 600; round++) {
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
    const request = {
      token: pick([admin.token, admin.token, user.token, banned.token, "bad", undefined]),
      raw: method === "POST" ? text : undefined,
      headers: {
        "accept-language": pick(["en", "es"]),
        ...pick([
          {},
          {},
          {},
          { origin: APP },
          { "content-type": "text/plain" },
          { "content-type": "application/json; charset=utf-8" },
        ]),
      },
    };
    const url = `/trpc/${paths}${query.size > 0 ? `?${query}` : ""}`;
    const ask = (more) => api.call(method, url, { ...request, headers: { ...request.headers, ...more } });
    const seen = ({ status, headers, text }) => [
      status,
      [...headers].filter(([name]) => !FRAMING.includes(name)),
      text,
    ];
    // Any `trpc-accept` sends a request to the adapter, and this one means nothing to it.
    const askStock = () => ask({ "trpc-accept": "application/json" });
    // A first call makes whatever change there is, so that both meet the same store.
    await askStock();
    const [lean, stock] = [await ask(), await askStock()];
    expect(seen(lean), `${method} ${url} ${request.raw}`).toEqual(seen(stock));
    if (lean.headers.has("content-length") && !stock.headers.has("content-length")) answered.push(lean.status);
  }
  expect(Object.keys(tally(answered))).toEqual(expect.arrayContaining(["200", "207", "400", "401", "403"]));
  expect(answered.length).toBeGreaterThan(150);
});
