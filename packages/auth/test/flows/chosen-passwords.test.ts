import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { errorOf, NEW_PASSWORD, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { listen } from "../../../../test-support/scratch.ts";

const MAX = { nombre: "Maximiliano José", apellido: "Zubizarreta", email: "max.zubi@example.com" };
const signUp = ({ anonymous }, password) => errorOf(anonymous.auth.signUp.start({ ...MAX, password }));

test("a chosen password is refused when it is common in Spanish, or only a name or the address", async () => {
  const context = await withFactors({ appName: "Team Notes 2" });
  const refused = [
    "contraseña",
    "CONTRASENA1",
    "teamo2024",
    "Mariposa7",
    "teamnotes99",
    "maximilianojose",
    "ZUBIZARRETA2024",
    "max.zubi1",
    `${MAX.email}1`,
  ];
  for (const password of refused)
    expect((await signUp(context, password))?.errores, password).toMatchObject([
      { campo: "password", codigo: "TOO_COMMON" },
    ]);
  const digits = { ...MAX, email: "3001234987@example.com", password: "3001234987" };
  expect(await outcome(context.anonymous.auth.signUp.start(digits))).toBe("VALIDATION");
  for (const password of [PASSWORD, "zubizarreta bajo el mar", "830194756201"])
    expect(await signUp(context, password), password).toBe(null);
});

test("a rule that reads the account runs only after a right code or password, and the code stays usable", async () => {
  const { anonymous, newUser, mailedCode } = await withFactors();
  const { email, caller } = await newUser(MAX);
  const change = (passwordActual) =>
    errorOf(caller.user.changePassword({ passwordActual, passwordNueva: MAX.apellido }));
  expect([(await change("wrong")).code, (await change(PASSWORD)).errores[0].campo]).toEqual([
    "WRONG_PASSWORD",
    "passwordNueva",
  ]);
  const codigo = await mailedCode(email, () => anonymous.auth.recovery.start({ email }));
  const reset = (given) => outcome(anonymous.auth.recovery.reset({ email, codigo, password: MAX.apellido, ...given }));
  expect([
    await reset({ codigo: codigo === "000000" ? "000001" : "000000" }),
    await reset(),
    await reset({ password: NEW_PASSWORD }),
  ]).toEqual(["INVALID_CODE", "VALIDATION", "ok"]);
});

test("a breached password is refused by five digits of its hash, and a service that fails lets it pass with a warning", async () => {
  const hashOf = (password) => createHash("sha1").update(password).digest("hex").toUpperCase();
  const asked = [];
  let answer = (res) => res.end(`${hashOf(PASSWORD).slice(5)}:0\r\n${hashOf(NEW_PASSWORD).slice(5)}:31\r\n`);
  const service = createServer((req, res) => asked.push(req) && answer(res));
  const context = await withFactors({ breachedPasswordsUrl: `http://127.0.0.1:${await listen(service)}/range/` });
  expect([(await signUp(context, NEW_PASSWORD)).message, await signUp(context, PASSWORD)]).toEqual([
    expect.stringContaining("breach"),
    null,
  ]);
  expect(asked[0]).toMatchObject({
    url: `/range/${hashOf(NEW_PASSWORD).slice(0, 5)}`,
    headers: { "add-padding": "true", "user-agent": "eco-it-auth" },
  });

  const failures = [
    (res) => res.writeHead(500).end(),
    (res) => res.end("<html>"),
    (res) => res.destroy(),
    (res) => res.write("0"),
  ];
  for (answer of failures) expect(await signUp(context, NEW_PASSWORD)).toBe(null);
  expect(context.logs.filter(({ message }) => message.includes("passed unchecked"))).toHaveLength(4);
  expect(JSON.stringify(context.logs)).not.toContain(hashOf(NEW_PASSWORD).slice(0, 5));
});
