import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { library } from "../../../../test-support/library.ts";
import { exported, imported, newCore } from "./helpers.ts";

const ID = "655b678c0a1b2c3d4e5f6001";
const HEADER =
  "\ufeffid,email,nombre,apellido,telefono,edad,rol,perfilCompleto,authProvider,status,banHasta,banReason,createdAt,importedId";
const row = (id, email, nombre, telefono = "") =>
  `${id},${email},${nombre},,${telefono},,user,false,local,active,,,2024-01-01T00:00:00.000Z,`;
const QUOTED_ROW = row(ID, "eva@example.com", "Eva");

const PIECES = [
  ...["1.08E+20", "1.5E+1", "1,234", "12.0", "123456789012345000000", "007", "null", "\\N", "true", "banned", "a"],
  ...["\ufffd", "\ufeff", "\u202e", "\u00a0", "\u180e", "Ã±", "'", '"', '="', "=", "-", "@", ",", ";", "|", " "],
];
const textOf = (pieces) =>
  fc
    .array(
      fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 5 }, fc.string({ unit: "binary", maxLength: 2 })),
      {
        minLength: 1,
        maxLength: 3,
      },
    )
    .map((parts) => parts.join(""));
const oneLine = textOf(PIECES);
const manyLines = textOf([...PIECES, "\t", "\r", "\n'", "\n,", `,,,\n${QUOTED_ROW}`, `\r\n'${QUOTED_ROW}`]);
const fields = { notes: { schema: z.any() }, localId: { schema: z.any() } };

/** A store that has recorded the names of the fields. */
async function withFields() {
  const { auth, store } = await library({ fields });
  await auth.close();
  return { core: await newCore(store) };
}

test("whatever the API accepts comes back unchanged from our CSV", async () => {
  const { core } = await withFields();
  const { auth, newUser } = await library({ store: core.store, fields });
  const inputs = fc.record({
    ...{ nombre: oneLine, apellido: oneLine, telefono: oneLine, motivo: manyLines, localId: oneLine },
    notes: fc.oneof(manyLines, fc.constantFrom("a\0b", " a", null, 0, [], { a: "\n" })),
    mailbox: fc.constantFrom("a", "'", "'1", "=a", "-", "\ufffd", "ñ"),
  });
  const refused = (error) => expect(error.code).toBe("VALIDATION");
  const [template] = await newUser().then(() => core.store.users.accountsAfter(null, 1));
  for (const [n, { motivo, mailbox, ...profile }] of fc.sample(inputs, { seed: 1, numRuns: 600 }).entries()) {
    // A copy of one account spares a password hash for each user.
    const id = n.toString(16).padStart(24, "0");
    await core.store.users.insert([{ ...template, id, email: `${n}@example.com` }]);
    await auth.users.setEmail(id, `${mailbox}.${n}@example.org`);
    await auth.users.update(id, profile).catch(refused);
    await auth.users.ban(id, { permanente: true, motivo }).catch(refused);
  }
  const shown = ({ email, nombre, apellido, telefono, banReason, fields }) => ({
    ...{ email, nombre, apellido, telefono, banReason, fields },
  });
  const before = await core.store.users.accountsAfter(null, 1000);
  expect(before.filter(({ telefono }) => telefono).length).toBeGreaterThan(400);
  expect(before.filter(({ fields }) => fields).length).toBeGreaterThan(400);
  const { core: there, error, output } = await imported(await exported(core, "csv"), await withFields());
  expect(error, output).toBe(undefined);
  expect((await there.store.users.accountsAfter(null, 1000)).map(shown)).toEqual(before.map(shown));
});

test("a CSV that an earlier release wrote imports, though it marked none of these values", async () => {
  const banned = `${"a".repeat(24)},ana@example.com,An\ufffd,,1.08E+20,,user,false,local,banned,2099-01-01T00:00:00.000Z,"See\n${QUOTED_ROW}",2024-01-01T00:00:00.000Z,"1,234"`;
  const expected = { nombre: "An\ufffd", telefono: "1.08E+20", banReason: `See\n${QUOTED_ROW}`, importedId: "1,234" };
  expect(await imported(`${HEADER}\n${banned}\n`)).toMatchObject({
    accounts: [expected],
    output: expect.stringMatching(/kept as written.*: 1\n/),
  });
  expect((await imported(`${HEADER},notes\n${banned},a\0b\n`, await withFields())).accounts).toMatchObject([
    { ...expected, fields: { notes: "a\0b" } },
  ]);
});

test("our CSV is still refused once a spreadsheet has rounded a phone, or an editor has left stray quotes", async () => {
  const rounded = row(ID, "ana@example.com", "Ana", "5.73001E+11").replace("false", "FALSE");
  expect((await imported(`${HEADER}\n${rounded}`)).output).toMatch(/line 2: telefono .* was rounded/);
  for (const id of ["a".repeat(24), ""]) {
    const rows = [HEADER, row(ID, "ana@example.com", '"Ana'), row(id, "eva@example.com", 'Eva"')];
    expect((await imported(rows.join("\n"))).output).toContain("line 2: a quote opens here");
  }
});
