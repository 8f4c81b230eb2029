import { RowFault } from "../faults.ts";
import { linkColumn, type NormalizedRow, normalizeWord } from "./columns.ts";
import { readText } from "./values.ts";

const ACCOUNT_KEYS = ["providerid", "accountid", "userid"];

/** Databases and their tools spell the columns in different ways. */
export function isAccountTable(names: string[]): boolean {
  const keys = names.map(normalizeWord);
  return ACCOUNT_KEYS.every((key) => keys.includes(key)) && !keys.includes("email");
}

/**
 * A row of better-auth's `account` table as a part of its user, or null for any other row. Its own id, its dates and
 * the provider's tokens are left behind.
 */
export function fromAccountTable(values: Record<string, unknown>, isOneOfSeveral: boolean): NormalizedRow | null {
  const names = Object.keys(values);
  // The first test spares the rows of other sources the cost of the second.
  if (!names.some((name) => /^provider.?id$/i.test(name)) || !isAccountTable(names)) return null;
  if (!isOneOfSeveral) throw new Error("it is better-auth's account table. Give its user table to the same import");
  const cells = new Map(Object.entries(values).map(([name, value]) => [normalizeWord(name), value]));
  const id = cells.get("userid");
  const provider = readText({ name: "providerId", value: cells.get("providerid") });
  if (!provider || !readText({ name: "userId", value: id }))
    throw new RowFault("it lacks its providerId or its userId");
  if (provider === "credential") return { values: { id, password: cells.get("password") ?? null }, isPart: true };
  if (readText({ name: "password", value: cells.get("password") }))
    throw new RowFault("it has a password, and its providerId is not credential");
  const column = linkColumn(provider);
  return {
    values: { id, ...(column && { [column]: cells.get("accountid") }) },
    isPart: true,
    otherLinks: column ? 0 : 1,
  };
}
