import { Secret } from "otpauth";
import { expect, test } from "vitest";
import { seal, sealingKeys, unseal } from "../../src/parts/factors/sealing.ts";
import { stepOf, totpUri } from "../../src/parts/factors/totp.ts";

const RFC_SECRET = Secret.fromUTF8("12345678901234567890").base32;

// RFC 6238, appendix B, for SHA-1. It prints eight digits, of which a six-digit code is the last six.
test.each([
  [59, "94287082"],
  [1111111109, "07081804"],
  [1111111111, "14050471"],
  [1234567890, "89005924"],
  [2000000000, "69279037"],
  [20000000000, "65353130"],
])("RFC 6238's code for second %i fits with one step of drift each way, and no more", (second, digits) => {
  const step = Math.floor(second / 30);
  const at = (drift) => stepOf(RFC_SECRET, digits.slice(2), new Date((second + drift * 30) * 1000));
  expect([-1, 0, 1, 2].map(at)).toEqual([step, step, step, null]);
  if (step > 1) expect(at(-2)).toBe(null);
});

test("an empty secret fits no code, though otpauth has one for it", async () => {
  const { TOTP } = await import("otpauth");
  const code = TOTP.generate({ secret: Secret.fromBase32(""), timestamp: 0 });
  expect(stepOf("", code, new Date(0))).toBe(null);
});

test("the URI keeps the app's name and the address as text", () => {
  const { pathname, searchParams } = new URL(totpUri(RFC_SECRET, "A&B: Notes?", "ana+x@peña.example"));
  expect(decodeURIComponent(pathname)).toBe("/A&B  Notes?:ana+x@peña.example");
  expect(Object.fromEntries(searchParams)).toEqual({
    issuer: "A&B  Notes?",
    secret: RFC_SECRET,
    algorithm: "SHA1",
    digits: "6",
    period: "30",
  });
});

test("a sealed secret opens only whole, for its user, and with its key", () => {
  const keys = sealingKeys("one key", undefined);
  const sealed = seal(keys.current, "ana", RFC_SECRET);
  expect(sealed).not.toBe(seal(keys.current, "ana", RFC_SECRET));
  expect([keys, sealingKeys("another", "one key")].map((given) => unseal(given, "ana", sealed))).toEqual([
    RFC_SECRET,
    RFC_SECRET,
  ]);
  const refused = [
    unseal(keys, "luis", sealed),
    unseal(sealingKeys("another", undefined), "ana", sealed),
    ...[sealed.slice(0, -4), sealed.slice(4), ""].map((damaged) => unseal(keys, "ana", damaged)),
  ];
  expect(new Set(refused)).toEqual(new Set([null]));
});
