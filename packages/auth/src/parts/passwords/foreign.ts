import { createCipheriv, type ScryptOptions, scrypt, timingSafeEqual } from "node:crypto";

// These functions verify other systems' password hashes. Each is stored with everything needed to verify it, and the
// user's next sign-in replaces it.

/** Firebase's own limits, at which one try takes 16 MB. */
export const FIREBASE_LIMITS = { memoryCost: 14, rounds: 8 };
const FIREBASE = /^\$firebase-scrypt\$ln=(\d\d?),r=(\d)\$([\w+/=]{1,400})\$([\w+/=]{20,400})\$([\w+/=]{20,400})$/;
/** As better-auth stores it: the salt and the key, in hex. */
const BETTER_AUTH = /^([\da-f]{32}):([\da-f]{128})$/;
const MAX_MEMORY = 64 * 1024 ** 2;

export interface FirebaseSettings {
  signerKey: Buffer;
  saltSeparator: Buffer;
  memoryCost: number;
  rounds: number;
}

export function firebaseHash(
  { signerKey, saltSeparator, memoryCost, rounds }: FirebaseSettings,
  salt: Buffer,
  hash: Buffer,
): string {
  const parts = [Buffer.concat([salt, saltSeparator]), signerKey, hash].map((bytes) => bytes.toString("base64"));
  return `$firebase-scrypt$ln=${memoryCost},r=${rounds}$${parts.join("$")}`;
}

export function isForeignHash(hash: string): boolean {
  const [, memoryCost = 0, rounds = 0] = FIREBASE.exec(hash)?.map(Number) ?? [];
  const isAffordable =
    memoryCost > 0 && memoryCost <= FIREBASE_LIMITS.memoryCost && rounds > 0 && rounds <= FIREBASE_LIMITS.rounds;
  return isAffordable || BETTER_AUTH.test(hash);
}

function derive(password: string, salt: string | Buffer, bytes: number, cost: ScryptOptions): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password, salt, bytes, { ...cost, p: 1, maxmem: MAX_MEMORY }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

/** Verifies a hash that passed `isForeignHash`. It rejects if the hash's parts do not fit together. */
export async function verifyForeign(password: string, hash: string): Promise<boolean> {
  const [, hexSalt, hexKey = ""] = BETTER_AUTH.exec(hash) ?? [];
  if (hexSalt)
    return timingSafeEqual(
      await derive(password.normalize("NFKC"), hexSalt, 64, { N: 16_384, r: 16 }),
      Buffer.from(hexKey, "hex"),
    );
  const [, memoryCost, rounds, salt = "", signerKey = "", expected = ""] = FIREBASE.exec(hash) ?? [];
  const key = await derive(password, Buffer.from(salt, "base64"), 32, {
    N: 2 ** Number(memoryCost),
    r: Number(rounds),
  });
  return timingSafeEqual(
    createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(signerKey, "base64"),
    Buffer.from(expected, "base64"),
  );
}
