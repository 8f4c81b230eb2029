import { createHash } from "node:crypto";

const DEADLINE_MS = 2000;

/** Asks by Have I Been Pwned's range protocol, which sends 5 digits of a hash. It rejects when the service fails. */
export async function isBreached(url: string, password: string): Promise<boolean> {
  const digest = createHash("sha1").update(password.normalize("NFC")).digest("hex").toUpperCase();
  const reply = await fetch(`${url}/${digest.slice(0, 5)}`, {
    headers: { "User-Agent": "eco-it-auth", "Add-Padding": "true" },
    redirect: "error",
    signal: AbortSignal.timeout(DEADLINE_MS),
  });
  const rows = await reply.text();
  if (!reply.ok || !/^([\da-f]{35}:\d|\s*$)/i.test(rows))
    throw new Error(`it answered ${reply.status} with no list of hashes`);
  // A row that is only padding has the count 0.
  return new RegExp(`^${digest.slice(5)}:0*[1-9]`, "im").test(rows);
}
