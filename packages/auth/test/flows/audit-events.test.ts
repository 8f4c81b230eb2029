import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { outcome, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

describeEachStore("the audit log", (kind) => {
  test("names each event with its parameters, beside the sentence that it has always had", async () => {
    stopClock("2040-03-15T12:00:00.000Z");
    const { auth, newUser, signIn } = await withFactors({ kind });
    const { caller } = await newUser({ rol: "admin" });
    const { id, email } = await newUser();
    await auth.users.ban(id, { motivo: "spam: links", dias: 1 });
    await outcome(signIn(email));
    await auth.users.ban(id, { permanente: true });
    await auth.users.setRole(id, "admin");
    await auth.users.logout(id);
    const until = "2040-03-16T12:00:00.000Z";
    const { logs } = await caller.admin.audit({ userId: id });
    expect(logs.reverse().map(({ event, params, details }) => [event, params, details])).toEqual([
      ["user.created", { email, method: "admin", rol: "user" }, `${email}: user`],
      ["session.started", { email, method: "password" }, `${email}: contraseña`],
      ["user.banned", { email, reason: "spam: links", until }, `${email}: spam: links (hasta ${until})`],
      ["session.refused", { email, reason: "banned" }, `${email}: Usuario baneado`],
      ["user.banned", { email, reason: null, until: null }, `${email}: permanente`],
      ["user.role_changed", { email, rol: "admin" }, `${email}: admin`],
      ["session.all_ended", { email }, `${email}: todas las sesiones`],
    ]);
  });
});
