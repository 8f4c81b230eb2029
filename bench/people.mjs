import { createSecretKey, randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { hash } from "@node-rs/argon2";
import jwt from "jsonwebtoken";

export const SECRET = randomBytes(32).toString("hex");
export const PASSWORD = "miContraseña123";
export const PASSWORD_HASH = await hash(PASSWORD, { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });

const KEY = createSecretKey(SECRET, "utf8");
const SYLLABLES = "a ma lú ca ro se da ni jo el pe ga te vi be lo ra ñe sa hu fe zo mi tá quí do".split(" ");
const NOW = Date.now();
const THREE_YEARS_MS = 3 * 365 * 86_400_000;

/** One of 17,576 made-up names, in no order. */
function nameFor(seed) {
  const mixed = Math.imul(seed + 1, 2_654_435_761) >>> 8;
  const name = [1, 26, 676].map((place) => SYLLABLES[Math.floor(mixed / place) % 26]).join("");
  return name[0].toUpperCase() + name.slice(1);
}

/** User `n` of `count`, who signed up evenly over three years. The first is the superadmin, and 1 in 100 is banned. */
export function person(n, count) {
  const createdAt = new Date(NOW - Math.round(((count - n) / count) * THREE_YEARS_MS));
  const nombre = nameFor(n);
  const isBanned = n % 100 === 99;
  return {
    _id: Math.floor(createdAt / 1000).toString(16) + n.toString(16).padStart(16, "0"),
    email: `${nombre.normalize("NFD").replace(/\W/g, "").toLowerCase()}${n}@example.com`,
    nombre,
    apellido: nameFor(n + count),
    telefono: String(3_000_000_000 + n),
    edad: 18 + (n % 60),
    password: PASSWORD_HASH,
    rol: n === 0 ? "superadmin" : "user",
    status: isBanned ? "banned" : "active",
    banHasta: isBanned ? "2099-01-01T00:00:00Z" : null,
    createdAt,
  };
}

export function tokenFor({ _id, rol }) {
  const signIn = { amr: ["pwd"], auth_time: Math.floor(Date.now() / 1000) };
  const claims = { id: _id, rol, perfilCompleto: true, ver: 0, jti: randomBytes(16).toString("base64url") };
  return jwt.sign({ ...claims, ...signIn }, KEY, { expiresIn: "12h" });
}

/** Plain users who are not banned, spread over the whole store. */
export function sample(size, count) {
  const step = Math.floor(count / size);
  return Array.from({ length: size }, (_, index) => {
    const n = index * step + 1;
    return person(n % 100 === 99 ? n + 1 : n, count);
  });
}

export function writePeople(file, count) {
  function* lines() {
    for (let n = 0; n < count; n++) yield `${JSON.stringify(person(n, count))}\n`;
  }
  return pipeline(lines(), createWriteStream(file));
}
