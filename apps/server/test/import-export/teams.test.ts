import { expect, test, vi } from "vitest";
import { library, outcome } from "../../../../test-support/library.ts";
import { describeEachStore, STORES, storePlace } from "../../../../test-support/stores.ts";
import { answerTo, exported, fixture, imported, newCore, TEAM_OPTIONS } from "./helpers.ts";

const FILE = fixture("format-3.jsonl");
const [SOFIA, ZOE, INIGO] = FILE.trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const { teamId, teamKey } = JSON.parse(fixture("format-3-secrets.json"));
const [MEMBERSHIP] = SOFIA.teams;
const [KEY] = SOFIA.apiKeys;
const WRITING = { teamId, permission: "entries:write" };

const idOf = (n) => String(n).padStart(24, "0");
const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));
const fileOf = (...lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join("");
const teamsNamed = (count, name) =>
  listOf(count, (n) => ({ ...MEMBERSHIP, id: idOf(n), team: { ...MEMBERSHIP.team, id: idOf(n), name } }));
const coreOn = async (kind) => newCore(await (await storePlace(kind)).open());

for (const origin of STORES) {
  function moveSuite(kind) {
    test("signs nobody out, and keeps memberships and API keys as they were", async () => {
      const from = await library({ kind: origin, ...TEAM_OPTIONS });
      const [owner, editor] = [await from.newUser(), await from.newUser()];
      const { id: teamId } = await from.auth.teams.create({ name: "Verde", ownerId: owner.id });
      const newTeamKey = () => from.auth.keys.create(editor.id, { name: "CI", scopes: ["entries:write"], teamId });
      await from.auth.teams.addMember(teamId, editor.id, "editor");
      const ended = await newTeamKey();
      await from.auth.teams.removeMember(teamId, editor.id);
      await from.auth.teams.addMember(teamId, editor.id, "editor");
      const live = await newTeamKey();
      const own = await from.auth.keys.create(owner.id, { name: "Notes", scopes: ["notes:read"] });

      const file = await exported(await newCore(from.store), "jsonl");
      const { core } = await imported(file, { core: await coreOn(kind) });
      expect(await exported(core, "jsonl")).toBe(file);
      const { auth } = await library({ store: core.store, ...TEAM_OPTIONS });
      const ask = (secret) => answerTo(auth, secret, { teamId, permission: "entries:write" });
      expect(await Promise.all([owner.token, editor.token, live.secret, ended.secret].map(ask))).toEqual([
        "ok",
        "ok",
        "ok",
        "TOKEN_INVALID",
      ]);
      expect(await answerTo(auth, own.secret, { scope: "notes:read" })).toBe("ok");
      expect(await outcome(auth.teams.removeMember(teamId, owner.id))).toBe("LAST_OWNER");
    });
  }
  describeEachStore(
    "a move",
    () =>
      describeEachStore(
        `to a store`,
        moveSuite,
        STORES.filter((kind) => kind !== origin),
      ),
    [origin],
  );
}

describeEachStore("an import with teams", (kind) => {
  test("that stops between users and memberships is completed by a second run", async () => {
    const core = await coreOn(kind);
    vi.spyOn(core.store.teams, "restore").mockRejectedValue(new Error("the link broke"));
    expect((await imported(FILE, { core })).output).toContain("The import stopped after 3 users: the link broke");
    core.store.teams.restore.mockRestore();
    expect((await imported(FILE, { core })).output).toMatch(
      /Imported: 0\n.*Memberships: 3\nOf those, of users already in the store .*: 3\n/s,
    );
    expect(await exported(core, "jsonl")).toBe(FILE);
  });

  test("that is run again undoes no removal, change of role or revocation", async () => {
    const { core } = await imported(FILE, { core: await coreOn(kind) });
    const { auth } = await library({ store: core.store, ...TEAM_OPTIONS });
    await auth.teams.addMember(teamId, INIGO.id, "owner");
    await auth.teams.removeMember(teamId, ZOE.id);
    await auth.teams.setRole(teamId, SOFIA.id, "viewer");
    await auth.keys.revoke(SOFIA.id, KEY.id);
    const before = await exported(core, "jsonl");
    expect(before).not.toContain("apiKeys");
    expect((await imported(FILE, { core })).error).toBeUndefined();
    expect(await exported(core, "jsonl")).toBe(before);
    expect(await answerTo(auth, teamKey, WRITING)).not.toBe("ok");
  });

  test("adds the missing members of a team that has changed here meanwhile", async () => {
    const { core } = await imported(fileOf(SOFIA, INIGO), { core: await coreOn(kind) });
    const { auth } = await library({ store: core.store, ...TEAM_OPTIONS });
    await auth.teams.addMember(teamId, INIGO.id, "viewer");
    await imported(FILE, { core });
    expect(await answerTo(auth, teamKey, WRITING)).toBe("ok");
  });

  test("writes nothing if a member's address is in the store under another id", async () => {
    const { core } = await imported(fileOf({ ...INIGO, email: "ZOE@example.com" }), { core: await coreOn(kind) });
    const { output, accounts } = await imported(fileOf(SOFIA, ZOE), { core });
    expect(output).toMatch(/line 2: the store has zoe@example.com under another id.*Nothing was imported/s);
    expect([accounts.length, await core.store.teams.find(teamId)]).toEqual([1, null]);
  });

  test("takes the largest line that a user can have", async () => {
    const file = fileOf({
      ...SOFIA,
      revokedTokens: listOf(500, (n) => ({ id: idOf(n).repeat(2), exp: 253402300799 })),
      apiKeys: listOf(25, (n) => ({
        ...KEY,
        id: idOf(n),
        name: "ñ".repeat(100),
        scopes: listOf(100, (m) => `${m}`.padEnd(100, "s")),
      })),
      teams: teamsNamed(100, "ñ".repeat(100)),
    });
    const { core, error } = await imported(file, { core: await coreOn(kind) });
    expect([error, await exported(core, "jsonl")]).toEqual([undefined, file]);
  });

  test("brings a team of several batches, under the name in its first row", async () => {
    const lines = listOf(450, (n) => ({
      ...{ ...INIGO, ecoAuthExport: 3, id: idOf(n), email: `${n}@example.com` },
      teams: [{ ...MEMBERSHIP, id: idOf(n), team: { ...MEMBERSHIP.team, name: `Name ${n}` } }],
    }));
    const { core, output } = await imported(fileOf(...lines), { core: await coreOn(kind) });
    expect(output).toContain("Teams: 1\nMemberships: 450\n");
    expect((await core.store.teams.find(teamId)).name).toBe("Name 0");
    expect(await core.store.teams.members(teamId, {}, 1000)).toHaveLength(450);
  });
});

test.each([
  [
    "a team's id that is no id",
    { teams: [{ ...MEMBERSHIP, team: { ...MEMBERSHIP.team, id: "7" } }] },
    "teams.0.team.id is missing",
  ],
  ["a membership's id that is no id", { teams: [{ ...MEMBERSHIP, id: "7" }] }, "teams.0.id is missing"],
  ["an empty role", { teams: [{ ...MEMBERSHIP, role: "" }] }, "teams.0.role is missing"],
  ["a team with no name", { teams: teamsNamed(1, "") }, "teams.0.team.name is missing"],
  ["a null for a membership", { teams: [null] }, "teams.0 is missing"],
  ["a team twice", { teams: [MEMBERSHIP, { ...MEMBERSHIP, id: idOf(1) }] }, `teams has ${teamId} twice`],
  ["too many teams", { teams: teamsNamed(101, "A") }, "teams has 101 entries, and a user may have 100"],
  ["a key's id that is no id", { apiKeys: [{ ...KEY, id: "7" }] }, "apiKeys.0.id is missing"],
  [
    "a key of a team that is no id",
    { apiKeys: [{ ...KEY, team: { id: "7", membershipId: idOf(1) } }] },
    "apiKeys.0.team.id is missing",
  ],
  ["a key twice", { apiKeys: [KEY, KEY] }, `apiKeys has ${KEY.id} twice`],
  [
    "too many keys",
    { apiKeys: listOf(26, (n) => ({ ...KEY, id: idOf(n) })) },
    "apiKeys has 26 entries, and a user may have 25",
  ],
  [
    "a key with an unknown limit",
    { apiKeys: [{ ...KEY, onlyFrom: "office" }] },
    "it holds what this release does not know",
  ],
])("a line with %s is refused", async (_name, change, cause) => {
  expect(await imported(fileOf(INIGO, { ...SOFIA, ...change }))).toMatchObject({
    accounts: [],
    output: expect.stringContaining(`line 2: ${cause}`),
  });
});

test("a dry run counts teams, memberships and keys, and says which teams would lack an owner", async () => {
  const { core, output } = await imported(fileOf(ZOE), { dryRun: true });
  expect(output).toMatch(/Teams: 2\nOf those, with no owner .*: 1\nMemberships: 2\nAPI keys: 1\n/);
  expect(await core.store.teams.find(teamId)).toBe(null);
  expect((await imported(fileOf(INIGO))).output).not.toMatch(/Teams|Memberships|API keys/);
});

test("an address that is taken between the check and the write is named, and its memberships go to nobody", async () => {
  const core = await newCore();
  const { insert } = core.store.users;
  vi.spyOn(core.store.users, "insert").mockImplementationOnce(async (accounts) => {
    await insert([{ ...accounts[0], id: idOf(1) }]);
    return insert(accounts);
  });
  expect((await imported(fileOf(SOFIA), { core })).output).toContain("line 1: another account took sofia@example.com");
  expect(await core.store.teams.find(teamId)).toBe(null);
});

test("joining files keeps teams and keys, whichever file comes first", async () => {
  const other = "email,telefono\nzoe@example.com,3105550101";
  for (const files of [
    [FILE, other],
    [other, FILE],
    [FILE, FILE],
  ]) {
    const { core } = await imported(files);
    const zoe = JSON.parse((await exported(core, "jsonl")).split("\n")[1]);
    expect(zoe).toMatchObject({ id: ZOE.id, teams: ZOE.teams, apiKeys: ZOE.apiKeys });
  }
});

test("files that disagree on a member's teams or id are refused, and an unverified address loses its keys", async () => {
  expect((await imported([FILE, fileOf({ ...ZOE, teams: [MEMBERSHIP] })])).output).toContain(
    "its list of teams is not the one",
  );
  expect((await imported([`id,email\n${idOf(1)},zoe@example.com`, FILE])).output).toContain("its id is not the one");
  const { accounts } = await imported([FILE, "email,email_verified\nzoe@example.com,false"]);
  expect(accounts.map(({ apiKeys }) => apiKeys?.length)).toEqual([undefined, 1, undefined]);
});

test("the CSV holds nothing of a key or a team", async () => {
  const csv = await exported((await imported(FILE)).core, "csv");
  for (const text of [KEY.secretHash, KEY.id, "apiKeys", teamId]) expect(csv).not.toContain(text);
});
