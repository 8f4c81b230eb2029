import type { ReactElement } from "react";
import { Link } from "wouter";
import { useUrlQuery } from "../query.ts";
import { returnQuery } from "./return-to.tsx";

/** A link between the sign-in pages, which keeps the page to return to. */
export function EntryLink({ to, children }: { to: string; children: string }): ReactElement {
  return <Link href={to + returnQuery(useUrlQuery())}>{children}</Link>;
}
