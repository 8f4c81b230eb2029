import type { Request } from "express";
import { invalidField } from "../../base/errors.ts";

function isWrapped(input: unknown): boolean {
  return (
    typeof input === "object" &&
    input !== null &&
    "json" in input &&
    Object.keys(input).every((key) => key === "json" || key === "meta")
  );
}

/** superjson puts each input under `json`. We would drop that key as unknown, and an edit would succeed and change nothing. */
export function refuseTransformer(req: Request): void {
  // Express parses the query anew each time that it is asked for.
  if (req.method === "GET" && !req.url.includes("json")) return;
  let input: unknown = req.body;
  try {
    if (req.method === "GET") input = JSON.parse(String(req.query.input));
  } catch {
    return;
  }
  const inputs = req.query.batch ? Object.values(input ?? {}) : [input];
  if (inputs.some(isWrapped)) throw invalidField("transformer", "NOT_ALLOWED", ({ request }) => request.transformer);
}
