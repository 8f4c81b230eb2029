import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { installation } from "../../../../test-support/command.ts";
import { withFactors } from "../../../../test-support/factors.ts";
import { ENCRYPTION_KEY, HOUR } from "../../../../test-support/library.ts";
import { issuerStandIn } from "../../../../test-support/providers.ts";
import { webhookReceiver } from "../../../../test-support/receiver.ts";
import { freePort } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

async function examine(place, settings) {
  const { code, stdout } = await place.cli(["doctor"], settings);
  const topics = (level) => [...stdout.matchAll(new RegExp(`^${level} +(\\w+)`, "gm"))].map(([, topic]) => topic);
  return { code, stdout, broken: topics("broken"), warnings: topics("warning") };
}

const issuerAt = (issuer) => ({ OIDC_WORK_ISSUER: issuer, OIDC_WORK_CLIENT_ID: "a", OIDC_WORK_CLIENT_SECRET: "b" });

describeEachStore("the doctor", (kind) => {
  test("creates nothing where no server has started", async () => {
    const place = await installation({ kind, ENCRYPTION_KEY, ...(kind === "SQLite" && { JWT_SECRET: undefined }) });
    expect(await examine(place)).toMatchObject({ code: 0, warnings: ["store"] });
    const stored = place.file
      ? readdirSync(place.settings.DATA_DIR)
      : await (place.connection?.db.collections() ??
          place.query("SELECT FROM pg_namespace WHERE nspname = $1", [place.schema]));
    expect([stored, readdirSync(place.folder)]).toEqual([[], []]);
  });

  test("passes a sound installation, and names each thing that is broken", async () => {
    const hook = await webhookReceiver();
    const sound = { ...issuerAt((await issuerStandIn()).options.issuer), ...hook.settings };
    const place = await installation({ kind, ENCRYPTION_KEY, ...sound });
    const { store, newUser, addTotp } = await withFactors({ place });
    await addTotp(await newUser());
    expect(await examine(place)).toMatchObject({
      code: 0,
      warnings: [],
      stdout: expect.stringContaining("work answers"),
    });

    const rotating = { ENCRYPTION_KEY: "k".repeat(32), ENCRYPTION_KEY_PREVIOUS: ENCRYPTION_KEY };
    expect(await examine(place, rotating)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Run keys rotate"),
    });

    await store.webhooks.add({ id: "msg_1", body: "{}", createdAt: new Date(Date.now() - HOUR) });
    const closed = `127.0.0.1:${await freePort()}`;
    const found = await examine(place, {
      ...issuerAt(`http://${closed}`),
      BACK_URL: "https://auth.example.com",
      FRONT_URL: "https://app.example.org",
      PASSKEY_RP_ID: "example.net",
      ENCRYPTION_KEY: "k".repeat(32),
      SMTP_URL: `smtp://user:hunter2@${closed}`,
    });
    expect(found).toMatchObject({
      code: 1,
      broken: ["urls", "mail", "keys", "factors", "providers", "webhooks"],
      warnings: ["urls"],
    });
    expect([found.stdout.includes("hunter2"), hook.calls]).toEqual([false, []]);
  });
});

test("a store that does not answer is a finding, beside the others", async () => {
  const MONGODB_URI = `mongodb://127.0.0.1:${await freePort()}/auth?serverSelectionTimeoutMS=100`;
  expect(await examine(await installation({ MONGODB_URI }))).toMatchObject({
    code: 1,
    broken: ["store"],
    stdout: expect.stringMatching(/^ok +mail.*Check MONGODB_URI/ms),
  });
});

test("the doctor names an issuer that signs only with HS256, and a relying party that leaves a host out", async () => {
  const { options } = await issuerStandIn({ metadata: { id_token_signing_alg_values_supported: ["HS256"] } });
  const hosts = {
    BACK_URL: "http://auth.localhost",
    FRONT_URL: "http://app.localhost",
    PASSKEY_RP_ID: "app.localhost",
  };
  const { broken, stdout } = await examine(await installation({ ...issuerAt(options.issuer), ...hosts }));
  expect(broken).toEqual(["factors", "providers"]);
  expect(stdout).toMatch(/does not cover auth.localhost.*HS256/s);
});
