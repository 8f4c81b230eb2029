import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { HOUR, NEW_PASSWORD, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

describeEachStore("notices", (kind) => {
  test("are bounded for each user on all instances, and a flood of one kind hides no other", async () => {
    const clock = stopClock();
    const one = await withFactors({ kind });
    const instances = [one, await one.instance()];
    const ana = await one.addTotp(await one.newUser());
    await times(12, (n) => instances[n % 2].holding(ana, ana).caller.user.totp.newRecoveryCodes());
    await ana.caller.user.totp.remove();
    await Promise.all(instances.map(({ auth }) => auth.close()));
    expect(tally(instances.flatMap(({ notices }) => notices.map(({ subject }) => subject)))).toEqual({
      "An authenticator app was added to your account": 1,
      "Your account has new recovery codes": 5,
      "The authenticator app was removed from your account": 1,
    });

    clock.advance(HOUR);
    const later = await one.instance();
    await (await later.addTotp(await later.signIn(ana.email))).caller.user.totp.newRecoveryCodes();
    await expect.poll(() => later.notices.length).toBe(2);
  });

  test("go out in their owner's language, and not in the admin's", async () => {
    const { serve, newUser, notices, auth } = await withFactors({ kind, locale: "auto" });
    const api = await serve();
    const [admin, ana] = [await newUser({ rol: "admin" }), await newUser()];
    const speaking = (language, { token } = {}) => ({ token, headers: { "accept-language": language } });
    async function localeAfter(change) {
      notices.length = 0;
      await change;
      await expect.poll(() => notices.length).toBe(1);
      return notices[0].locale;
    }
    const reset = (language) => api.call("DELETE", `/admin/users/${ana.id}/second-factor`, speaking(language, admin));

    expect(await localeAfter(reset("en"))).toBe("es");
    await api.login(ana.email, PASSWORD, speaking("en-GB"));
    expect(await localeAfter(reset("es"))).toBe("en");
    // A request that names no language of ours changes nothing.
    await api.login(ana.email, PASSWORD, speaking("fr"));
    expect(await localeAfter(auth.users.setPassword(ana.id, NEW_PASSWORD))).toBe("en");
    const { body } = await api.login(ana.email, NEW_PASSWORD);
    await api.call("PUT", "/user/perfil", { ...speaking("es", body), body: {} });
    expect(await localeAfter(reset("en"))).toBe("es");
  });
});

test("a user's text cannot turn a notice's words around", async () => {
  const { addPasskey, newUser, recover, notices } = await withFactors();
  const { email } = await addPasskey(await newUser(), { name: "Phone\u202e\u2028gone" });
  await recover(email);
  await expect.poll(() => notices.at(-1)?.text).toContain("“Phone\ufffd\ufffdgone”");
});
