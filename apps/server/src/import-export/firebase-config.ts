import { readFileSync, statSync } from "node:fs";
import { describeError, FIREBASE_LIMITS, type FirebaseSettings } from "@eco-it/auth/internal";
import { decodeText } from "../encoding.ts";

const MAX_BYTES = 64 * 1024;
const MAX_KEY_BYTES = 256;

/** Null for text that is not base64, which Node would decode all the same. */
export function fromBase64(text: string): Buffer | null {
  return /^[\w+/-]*={0,2}$/.test(text) ? Buffer.from(text, "base64") : null;
}

/** No message quotes a value, since the signer key is a secret. */
function parse(text: string): FirebaseSettings {
  const settings = new Map<string, string>();
  for (const [, name = "", value = ""] of text.matchAll(/(\w+)["']?[ \t]*[:=][ \t]*["']?([^\s"',{}]*)/g)) {
    // The console's names, and those of Firebase's API.
    const key = name
      .toLowerCase()
      .replace(/^base64|_/g, "")
      .replace("memory", "mem");
    if ((settings.get(key) ?? value) !== value) throw new Error(`it has ${name} twice`);
    settings.set(key, value);
  }

  function read<Value>(name: string, expected: string, convert: (text: string) => Value | null | false): Value {
    const given = settings.get(name.replace(/^base64|_/g, ""));
    if (given === undefined) throw new Error(`it has no ${name}`);
    const value = convert(given);
    if (!value) throw new Error(`its ${name} is not ${expected}`);
    return value;
  }
  const bytes = (name: string, min: number): Buffer =>
    read(name, `whole base64 of ${min} to ${MAX_KEY_BYTES} bytes`, (given) => {
      const value = fromBase64(given);
      return value && value.length >= min && value.length <= MAX_KEY_BYTES && value;
    });
  const cost = (name: string, max: number): number =>
    read(name, `a number from 1 to ${max}`, (given) => /^\d+$/.test(given) && Number(given) <= max && Number(given));

  read("algorithm", "SCRYPT", (given) => given.toUpperCase() === "SCRYPT");
  return {
    signerKey: bytes("base64_signer_key", 16),
    saltSeparator: bytes("base64_salt_separator", 1),
    rounds: cost("rounds", FIREBASE_LIMITS.rounds),
    memoryCost: cost("mem_cost", FIREBASE_LIMITS.memoryCost),
  };
}

/** Reads the password hash parameters, as Firebase's console shows them. */
export async function readFirebaseConfig(file: string): Promise<FirebaseSettings> {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new Error("there is no such file");
    if (stats.size > MAX_BYTES) throw new Error("it is too large to be the hash parameters");
    return parse(await decodeText(readFileSync(file)));
  } catch (error) {
    throw new Error(`--firebase-hash-config ${file}: ${describeError(error)}. Nothing was imported`);
  }
}
