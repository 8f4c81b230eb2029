import { expect, test } from "vitest";
import { codeIn, library, NEW_PASSWORD, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { newAccount } from "../../src/parts/users/user.ts";

const [UNICODE, PUNYCODE] = ["ana@peña.example", "ana@xn--pea-8ma.example"];

/** Accounts under exactly these addresses, as another app would store them. */
async function withStored(kind, ...emails) {
  const context = await library({ kind });
  const { passwordHash } = await context.store.users.findAccount("id", (await context.newUser()).id);
  const accounts = emails.map((email) => newAccount({ email, passwordHash, createdAt: new Date() }));
  await context.store.users.insert(accounts);
  const create = (email) => outcome(context.auth.createUser({ nombre: "Eva", email, password: PASSWORD }));
  return { ...context, create, ids: accounts.map(({ id }) => id) };
}

describeEachStore("an address", (kind) => {
  test.each([
    ["Lola@Example.com", "lola@example.com"],
    [UNICODE, PUNYCODE],
    [PUNYCODE, UNICODE],
  ])("stored as %s is found by %s, is taken, and gets its mail as stored", async (stored, email) => {
    const { signIn, create, ids, anonymous, mails } = await withStored(kind, stored);
    expect([(await signIn(email)).id, await create(email)]).toEqual([ids[0], "EMAIL_TAKEN"]);
    await anonymous.auth.recovery.start({ email });
    await expect.poll(() => mails.map(({ to }) => to)).toEqual([stored]);
    expect(await outcome(anonymous.auth.recovery.start({ email: stored }))).toBe("RATE_LIMITED");
    await anonymous.auth.recovery.reset({ email: stored, codigo: codeIn(mails[0]), password: NEW_PASSWORD });
    expect((await signIn(email, NEW_PASSWORD)).id).toBe(ids[0]);
  });

  test("stored in both spellings keeps both accounts", async () => {
    const { signIn, ids } = await withStored(kind, PUNYCODE, UNICODE, "Lola@example.com", "lola@example.com");
    const found = await Promise.all([PUNYCODE, UNICODE, "LOLA@example.com"].map((email) => signIn(email)));
    expect(found.map(({ id }) => id)).toEqual([ids[0], ids[1], ids[3]]);
  });

  test("created in both spellings at once makes one account", async () => {
    const { create } = await withStored(kind);
    expect(tally(await times(6, (n) => create(n % 2 ? UNICODE : PUNYCODE)))).toEqual({ ok: 1, EMAIL_TAKEN: 5 });
  });

  test.each(["ana@pena.example", "ána@peña.example", "ana@ｐeña.example"])(
    "such as %s is another address",
    async (email) => {
      const { signIn, create } = await withStored(kind, UNICODE);
      expect([await outcome(signIn(email)), await create(email)]).toEqual(["INVALID_CREDENTIALS", "ok"]);
    },
  );
});
