import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { authenticator, withFactors } from "../../../../../test-support/factors.ts";
import { errorOf, PASSWORD } from "../../../../../test-support/library.ts";
import { PROCEDURES } from "../../../src/edges/trpc/app-router.ts";

const HUGE = 200_000_000;
const TRAPS = [
  { length: HUGE },
  { byteLength: HUGE },
  { type: "Buffer", data: { length: HUGE } },
  { toString: 1 },
  { $gt: "" },
];
const STRUCTURES = fc.oneof(
  fc.constantFrom(...TRAPS, [], [[]], ["text"], [HUGE]),
  fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }),
);

/** JSON of another type than `good`. Text and numbers stand in for each other in some inputs, so those two are spared. */
function wrongFor(good) {
  if (typeof good === "object") return fc.constantFrom(HUGE, "text", true, [], [HUGE]);
  const isNumeric = typeof good === "number";
  return fc.oneof(
    STRUCTURES,
    fc.constantFrom(...(typeof good === "boolean" ? [HUGE, "text"] : isNumeric ? [true] : [true, HUGE])),
  );
}

function pathsIn(value, path = []) {
  const parts = typeof value === "object" ? Object.entries(value) : [];
  return [path, ...parts.flatMap(([key, part]) => pathsIn(part, [...path, key]))];
}

const replaced = (value, [key, ...rest], part) => (key ? { ...value, [key]: replaced(value[key], rest, part) } : part);

test.each([...PROCEDURES].filter(([, { _def }]) => _def.inputs.length > 0))(
  "a value of the wrong type in any part of the input of %s is a cheap 400",
  async (name, { _def }) => {
    const { auth, anonymous, newUser, addPasskey } = await withFactors();
    const root = await addPasskey(await newUser({ rol: "superadmin" }));
    const { id } = await auth.createUser({ nombre: "Eva", email: "eva@example.com", password: PASSWORD });
    // Real ceremonies, so that each part of a response is reached.
    const { clientExtensionResults: _unread, ...response } = name.startsWith("auth")
      ? root.passkey.get((await anonymous.auth.passkey.start()).options)
      : authenticator().create((await root.caller.user.passkeys.start()).options);
    const time = "2099-01-01T00:00:00Z";
    const samples = {
      ...{ id, userId: id, response, email: "new@example.com", rol: "user", status: "active", type: "login" },
      ...{
        codigo: "123456",
        codigoActual: "123456",
        password: PASSWORD,
        passwordActual: PASSWORD,
        passwordNueva: PASSWORD,
      },
      ...{
        edad: 30,
        limit: 1,
        maxTotal: 1,
        dias: 1,
        hasta: time,
        expectedBanHasta: time,
        permanente: false,
        cursor: `_${id}`,
      },
    };
    const { properties, required = [] } = z.toJSONSchema(_def.inputs[0], { io: "input" });
    const inputOf = (keys) => Object.fromEntries(keys.map((key) => [key, samples[key] ?? "text"]));
    const call = name.split(".").reduce((router, key) => router[key], root.caller);

    const memory = process.memoryUsage().rss;
    for (const path of pathsIn(inputOf(Object.keys(properties).filter((key) => key !== "fields")))) {
      const good = inputOf([...required, ...path.slice(0, 1)]);
      const property = fc.asyncProperty(wrongFor(path.reduce((value, key) => value[key], good)), async (wrong) => {
        const error = await errorOf(call(replaced(good, path, wrong)));
        expect(error?.code, path.join(".")).toMatch(/^(VALIDATION|PASSKEY_FAILED)$/);
      });
      const examples = path.length > 0 ? TRAPS.map((trap) => [trap]) : [];
      await fc.assert(property, { seed: 21, numRuns: 16, examples });
    }
    expect(process.memoryUsage().rss - memory).toBeLessThan(HUGE / 2);
  },
);
