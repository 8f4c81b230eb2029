import { createHash, generateKeyPairSync, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";
import { TOTP } from "otpauth";
import { expect } from "vitest";
import { codeIn, errorOf, library, NEW_PASSWORD, PASSWORD } from "./library.ts";
import { storePlace } from "./stores.ts";

export const APP = "https://app.example.com";
export const STEP = 30_000;

export const appCode = (secret, steps = 0) => new TOTP({ secret }).generate({ timestamp: Date.now() + steps * STEP });

/** A code of none of the steps that count now. */
export function wrongCode(secret) {
  return ["111111", "222222", "333333", "444444"].find(
    (code) => ![-1, 0, 1].some((steps) => appCode(secret, steps) === code),
  );
}

const FLAGS = { present: 1, verified: 4, hasCredential: 64 };
const base64Url = (bytes) => Buffer.from(bytes).toString("base64url");
const digest = (bytes) => createHash("sha256").update(bytes).digest();

/** An authenticator with one credential. Each ceremony takes what a dishonest or broken one would do otherwise. */
export function authenticator() {
  const keys = generateKeyPairSync("ed25519");
  const id = randomBytes(20).toString("base64url");
  let owner;

  function signedParts(
    type,
    { challenge },
    { rpId, origin = APP, isVerified = true, counter = 0, flags = 0, clientData },
  ) {
    const head = Buffer.alloc(37);
    digest(rpId).copy(head);
    head.writeUInt8(FLAGS.present | (isVerified ? FLAGS.verified : 0) | flags, 32);
    head.writeUInt32BE(counter, 33);
    return { head, json: JSON.stringify({ type, challenge, origin, ...clientData }) };
  }

  const answer = (json, response) => ({
    id,
    rawId: id,
    type: "public-key",
    clientExtensionResults: {},
    response: { clientDataJSON: base64Url(json), ...response },
  });

  return {
    id,
    create(options, { fmt = "none", attStmt = new Map(), ...how } = {}) {
      owner = options.user?.id;
      const { head, json } = signedParts("webauthn.create", options, {
        rpId: options.rp?.id ?? options.rpId,
        flags: FLAGS.hasCredential,
        ...how,
      });
      const point = Buffer.from(keys.publicKey.export({ format: "jwk" }).x, "base64url");
      const key = isoCBOR.encode(
        new Map([
          [1, 1],
          [3, -8],
          [-1, 6],
          [-2, new Uint8Array(point)],
        ]),
      );
      const authData = new Uint8Array(
        Buffer.concat([head, Buffer.alloc(17), Buffer.of(20), Buffer.from(id, "base64url"), key]),
      );
      return answer(json, {
        attestationObject: base64Url(isoCBOR.encode(new Map(Object.entries({ fmt, attStmt, authData })))),
      });
    },
    get(options, { userHandle = owner, key = keys.privateKey, ...how } = {}) {
      const { head, json } = signedParts("webauthn.get", options, {
        rpId: options.rpId ?? new URL(APP).hostname,
        ...how,
      });
      const signature = base64Url(sign(null, Buffer.concat([head, digest(json)]), key));
      return answer(json, { authenticatorData: base64Url(head), signature, userHandle });
    },
  };
}

/** The library with passkeys set up, and the steps that people take. `instance` starts another on the same store. */
export async function withFactors({ kind = "SQLite", place, ...options } = {}) {
  place ??= await storePlace(kind);
  const context = await library({
    store: await place.open(),
    frontUrls: [APP],
    codeCooldownS: 0,
    locale: "en",
    ...options,
  });
  const { auth, anonymous, mails } = context;
  const holding = (user, { token }) => ({ ...user, token, caller: auth.createCaller({ token }) });

  /** Takes the code of the mail that `ask` sends. */
  async function mailedCode(address, ask) {
    mails.length = 0;
    await ask();
    await expect.poll(() => mails.some(({ to }) => to === address)).toBe(true);
    return codeIn(mails.find(({ to }) => to === address));
  }

  return {
    ...context,
    place,
    holding,
    mailedCode,
    instance: (others) => withFactors({ place, ...options, ...others }),

    async addTotp(user) {
      const { secret } = await user.caller.user.totp.start();
      const signed = await user.caller.user.totp.confirm({ codigo: appCode(secret) });
      return { ...holding(user, signed), secret, recoveryCodes: signed.recoveryCodes };
    },

    async addPasskey(user, { name, ...how } = {}) {
      const passkey = authenticator();
      const response = passkey.create((await user.caller.user.passkeys.start()).options, how);
      return { ...holding(user, await user.caller.user.passkeys.add({ response, name })), passkey };
    },

    async withPasskey({ passkey }, how) {
      return anonymous.auth.passkey.finish({
        response: passkey.get((await anonymous.auth.passkey.start()).options, how),
      });
    },

    async withCode(email) {
      return anonymous.auth.code.verify({
        email,
        codigo: await mailedCode(email, () => anonymous.auth.code.start({ email })),
      });
    },

    async recover(email, password = NEW_PASSWORD) {
      const codigo = await mailedCode(email, () => anonymous.auth.recovery.start({ email }));
      return anonymous.auth.recovery.reset({ email, codigo, password });
    },

    ticketFor: async ({ email }, password = PASSWORD) =>
      (await errorOf(anonymous.auth.login({ email, password }))).ticket,
    second: (ticket, codigo) => anonymous.auth.secondFactor({ ticket, codigo }),
  };
}
