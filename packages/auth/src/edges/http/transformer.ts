import { invalidField } from "../../base/errors.ts";
import type { Exchange } from "./exchange.ts";
import { queryOf } from "./url.ts";

function isWrapped(input: unknown): boolean {
  return (
    typeof input === "object" &&
    input !== null &&
    "json" in input &&
    Object.keys(input).every((key) => key === "json" || key === "meta")
  );
}

/**
 * Refuses calls from a link with superjson, which puts each input under `json`. We would drop that key as unknown, so
 * an edit would succeed and change nothing.
 */
export function refuseTransformer({ method, url }: Exchange, body: object): void {
  // Most reads are spared the parsing of their query.
  if (method === "GET" && !url.includes("json")) return;
  const query = queryOf(url);
  let input: unknown = body;
  try {
    if (method === "GET") input = JSON.parse(String(query.input));
  } catch {
    return;
  }
  const inputs = query.batch ? Object.values(input ?? {}) : [input];
  if (inputs.some(isWrapped)) throw invalidField("transformer", "NOT_ALLOWED", ({ request }) => request.transformer);
}
