import { expect, test } from "vitest";
import { appCode, withFactors } from "../../../../../test-support/factors.ts";
import { googleStandIn, googleVisitor } from "../../../../../test-support/google.ts";
import { PASSWORD, stopClock } from "../../../../../test-support/library.ts";
import { tally, times } from "../../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";

async function office(options) {
  const work = [];
  const waitUntil = (task) => work.push(task);
  const context = await withFactors({ authRateLimitCounts: "failures", authRateLimitMax: 3, waitUntil, ...options });
  /** On a slow store, a point may come back after the reply. */
  async function spent() {
    await Promise.all(work);
    return (await context.store.counters.read("auth:127.0.0.1"))?.hits ?? 0;
  }
  return { ...context, spent, api: await context.serve() };
}

describeEachStore("where only failures count", (kind) => {
  test("a token or a ticket gives its point back, and a failure or a mail does not", async () => {
    stopClock();
    const { api, newUser, addTotp, spent } = await office({ kind });
    const [ana, eva] = [await newUser(), await addTotp(await newUser())];
    for (let n = 0; n < 4; n++) expect([await spent(), (await api.login(ana.email, PASSWORD)).code]).toEqual([0, null]);
    const { ticket } = (await api.login(eva.email, PASSWORD)).body;
    expect((await api.post("/auth/second-factor", { ticket, codigo: appCode(eva.secret, 1) })).code).toBe(null);
    expect(await spent()).toBe(0);

    await api.login(ana.email, "a wrong password");
    await api.post("/user/recuperar-password", { email: ana.email });
    await api.login(ana.email, PASSWORD);
    expect(await spent()).toBe(2);
    await api.post("/auth/second-factor", { ticket: "x", codigo: "123456" });
    expect([(await api.login(ana.email, PASSWORD)).code, await spent()]).toEqual(["RATE_LIMITED", 3]);
  });

  test("guesses at once on two instances get no more tries than the limit", async () => {
    const one = await office({ kind });
    const apis = [one.api, await (await one.instance()).serve()];
    const codes = await times(10, async (n) => (await apis[n % 2].login(`u${n}@example.com`, PASSWORD)).code);
    expect(tally(codes)).toEqual({ INVALID_CREDENTIALS: 3, RATE_LIMITED: 7 });
  });
});

test("a provider's success gives back both points, and the start's only once", async () => {
  const google = await googleStandIn();
  const { api, spent } = await office({
    google: google.options,
    backUrl: "http://auth.example.com",
    authRateLimitMax: 9,
  });
  const visitor = googleVisitor(api);
  await visitor.finish("?error=access_denied");
  await visitor.begin();
  expect(await spent()).toBe(2);

  const atGoogle = await visitor.begin();
  const unused = [...visitor.jar];
  for (let n = 0; n < 2; n++) {
    for (const [name, value] of unused) visitor.jar.set(name, value);
    expect([(await visitor.finish(await visitor.consent(atGoogle))).code, await spent()]).toEqual([null, 2]);
  }
});

test("by default a success counts too", async () => {
  const { newUser, spent } = await office({ authRateLimitCounts: undefined });
  await newUser();
  expect(await spent()).toBe(1);
});
