import type { ReactElement } from "react";
import { Link } from "wouter";
import { useUrlQuery } from "../query.ts";
import { RETURN_KEYS } from "./return-to.tsx";

/** A link between the sign-in pages, which keeps the page to return to. */
export function EntryLink({ to, children }: { to: string; children: string }): ReactElement {
  const kept = [...useUrlQuery()].filter(([key]) => RETURN_KEYS.includes(key));
  return <Link href={kept.length > 0 ? `${to}?${new URLSearchParams(kept)}` : to}>{children}</Link>;
}
