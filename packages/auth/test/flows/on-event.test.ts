import { expect, onTestFinished, test, vi } from "vitest";
import { googleStandIn, googleVisitor } from "../../../../test-support/google.ts";
import { codeIn, library, PASSWORD } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const ANA = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };

describeEachStore("onEvent", (kind) => {
  test("hears each change once, by whatever way, before the reply", async () => {
    const heard = [];
    const google = await googleStandIn();
    async function onEvent({ type, usuario }) {
      await new Promise(setImmediate);
      heard.push(`${type} ${usuario.nombre}`);
    }
    const { auth, anonymous, mails, newUser, serve, signIn, store } = await library({
      kind,
      onEvent,
      backUrl: "http://auth.example",
      google: google.options,
    });
    const { users } = (await newUser({ nombre: "Root", rol: "superadmin" })).caller.admin;
    const eventsOf = (call) => call.catch(() => {}).then(() => String(heard.splice(0)));
    expect(await eventsOf(anonymous.auth.signUp.start(ANA))).toBe("user.created Root");
    expect(await eventsOf(anonymous.auth.signUp.verify({ ...ANA, codigo: codeIn(mails[0]) }))).toBe("user.created Ana");
    const { id, caller } = await signIn(ANA.email);
    const visitor = googleVisitor(await serve());
    for (const [call, expected] of [
      [() => visitor.signIn(), "user.created Luis"],
      [() => visitor.signIn(), ""],
      [() => users.invite({ email: "eva@example.com", nombre: "Eva" }), "user.created Eva"],
      [() => users.invite({ email: "eva@example.com", nombre: "Eva" }), ""],
      [() => users.create(ANA), ""],
      [() => caller.user.completeProfile({ apellido: "Ruiz", edad: 30, telefono: "300" }), "user.updated Ana"],
      [() => caller.user.update({}), ""],
      [() => users.update({ id, nombre: "Inés" }), "user.updated Inés"],
      [() => users.ban({ id }), "user.banned Inés"],
      [() => auth.users.unban(id), "user.unbanned Inés"],
      [() => store.users.update(id, { status: "banned", banHasta: new Date(0) }).then(() => caller.user.profile()), ""],
      [() => auth.users.setRole(id, "admin"), "user.role_changed Inés"],
      [() => caller.user.delete(), "user.deleted Inés"],
    ]) {
      expect(await eventsOf(call()), String(call)).toBe(expected);
    }
  });
});

test("what onEvent does to a new user shows in the reply", async () => {
  const { auth, anonymous, mails } = await library({
    onEvent: ({ type, usuario }) => type === "user.created" && auth.users.setRole(usuario.id, "admin"),
  });
  await anonymous.auth.signUp.start(ANA);
  expect((await anonymous.auth.signUp.verify({ ...ANA, codigo: codeIn(mails[0]) })).usuario.rol).toBe("admin");
});

test.each([
  ["throws", () => JSON.parse("{")],
  ["rejects with no error", () => Promise.reject(Object.create(null))],
  ["hangs, and rejects later", () => new Promise((_resolve, reject) => setTimeout(reject, 9000))],
])("an onEvent that %s is logged, and the change stands", async (_name, fail) => {
  const onEvent = vi.fn(fail);
  const { auth, logs } = await library({ onEvent });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const created = auth.createUser(ANA);
  while (onEvent.mock.calls.length === 0) await new Promise(setImmediate);
  await vi.advanceTimersByTimeAsync(5000);
  expect(await created).toEqual(await auth.users.findByEmail(ANA.email));
  await vi.advanceTimersByTimeAsync(5000);
  expect(logs).toMatchObject([{ type: "user.created", message: expect.stringContaining("onEvent") }]);
});

test("an error that is its own cause, and a logger that rejects, undo no change", async () => {
  const causes = [];
  const log = async ({ cause }) => {
    causes.push(cause);
    throw new Error("the log is full");
  };
  const circular = new Error("around");
  circular.cause = circular;
  const { newUser } = await library({ logger: { warn: log, error: log }, onEvent: () => Promise.reject(circular) });
  expect((await newUser()).id).toBeTypeOf("string");
  expect(causes).toEqual(["around"]);
});
