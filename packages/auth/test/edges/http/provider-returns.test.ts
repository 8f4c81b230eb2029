import { expect, test } from "vitest";
import { APP, withFactors } from "../../../../../test-support/factors.ts";
import { googleStandIn, googleVisitor, LUIS } from "../../../../../test-support/google.ts";
import { MINUTE, stopClock } from "../../../../../test-support/library.ts";

const TO_APP = `?redirect=${APP}/settings&attempt=a1`;
const fragmentOf = ({ location }) => Object.fromEntries(new URLSearchParams(new URL(location).hash.slice(1)));

async function withGoogle() {
  const google = await googleStandIn();
  const context = await withFactors({
    google: { ...google.options, trustEmail: true },
    backUrl: "http://auth.example.com",
  });
  const api = await context.serve();
  const asPage = { get: (url, { headers }) => api.get(url, { headers: { ...headers, accept: "text/html" } }) };
  const visitor = googleVisitor(asPage);
  const luis = await context.auth.authenticate(fragmentOf(await visitor.signIn()).token);
  return { ...context, google, visitor, luis };
}

test("confirm signs in the named user alone, and links or creates nobody", async () => {
  const { auth, google, visitor, luis, newUser } = await withGoogle();
  const ana = await newUser();
  const confirm = ({ id }) => visitor.signIn(`${TO_APP}&confirm=${id}`);
  expect((await auth.authenticate(fragmentOf(await confirm(luis)).token)).id).toBe(luis.id);
  for (const [person, user] of [
    [LUIS, ana],
    [{ ...LUIS, sub: "2", email: "new@example.com" }, luis],
    [{ ...LUIS, sub: "3", email: ana.email }, ana],
  ]) {
    google.person = person;
    expect((await confirm(user)).location).toBe(`${APP}/settings?error=WRONG_ACCOUNT&attempt=a1`);
  }
  expect([(await auth.users.list()).total, (await ana.caller.user.security()).identities]).toEqual([2, []]);
  for (const bad of ["", "luis"]) expect((await visitor.get(`/auth/google?confirm=${bad}`)).code).toBe("VALIDATION");
});

test("a browser whose attempt has expired still returns to its page, and never to a foreign one", async () => {
  const clock = stopClock();
  const { visitor } = await withGoogle();
  const answer = await visitor.consent(await visitor.begin(TO_APP));
  clock.advance(11 * MINUTE);
  expect((await visitor.finish(answer)).location).toBe(`${APP}/settings?error=GOOGLE_FAILED&attempt=a1`);
  visitor.jar.set("eco_way_back", encodeURIComponent("redirect=https://other.example"));
  expect((await visitor.finish(answer)).location).toBe(`${APP}/login?error=GOOGLE_FAILED`);
});

test("a ban's reason comes back in the fragment, to a page that named its attempt", async () => {
  const { auth, visitor, luis } = await withGoogle();
  const { banHasta } = await auth.users.ban(luis.id, { motivo: "spam & más" });
  const reply = await visitor.signIn(TO_APP);
  expect([new URL(reply.location).search, fragmentOf(reply)]).toEqual([
    "?error=USER_BANNED&attempt=a1",
    { banReason: "spam & más", banHasta, attempt: "a1" },
  ]);
  expect(fragmentOf(await visitor.signIn())).toEqual({});
});
