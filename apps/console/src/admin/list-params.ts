import { recall, remember } from "@eco-it/react/parts";
import { useSearchParams } from "wouter";
import { useUrlQuery } from "../query.ts";

export const PAGE_SIZE = 25;
/** Cursors lead only forward. So for each cursor, the tab stores the previous page's cursor under this key. */
function keyOf(cursor: string): string {
  const filters = new URLSearchParams(window.location.search);
  for (const name of ["cursor", "page"]) filters.delete(name);
  return `before ${window.location.pathname}?${filters} ${cursor}`;
}

export interface Paging {
  cursor: string | undefined;
  number: number;
  hasPrevious: boolean;
  first(): void;
  previous(): void;
  next(cursor: string): void;
}

interface ListParams {
  paging: Paging;
  text(name: string): string;
  /** The value, if it is one of the keys of `options`. */
  choice<Choice extends string>(name: string, options: Record<Choice, string>): Choice | undefined;
  /** Sets filters, or removes the empty ones, and returns to the first page. */
  filter(values: Record<string, string>, options?: { replace: boolean }): void;
}

/** A list's filters and page live in the URL, so a link, a reload and Back all show the same view. */
export function useListParams(): ListParams {
  const params = useUrlQuery();
  const [, setParams] = useSearchParams();
  // A link from 0.2.0 has each earlier cursor too.
  const cursors = params.getAll("cursor");
  const cursor = cursors.at(-1);
  const number = cursor ? Number(params.get("page")) || cursors.length + 1 : 1;
  const before = cursor && (number === 2 ? "" : recall("sessionStorage", keyOf(cursor)));

  function update(values: Record<string, string>, options?: { replace: boolean }): void {
    // Read afresh: a search that waited for the typing to pause must keep a filter chosen meanwhile.
    const current = Object.fromEntries(new URLSearchParams(window.location.search));
    setParams(
      Object.entries({ ...current, cursor: "", page: "", ...values }).filter(([, value]) => value),
      options,
    );
  }

  return {
    paging: {
      cursor,
      number,
      hasPrevious: typeof before === "string",
      first: () => update({}),
      previous: () => update(before ? { cursor: before, page: String(number - 1) } : {}),
      next(following) {
        remember("sessionStorage", keyOf(following), cursor ?? "");
        update({ cursor: following, page: String(number + 1) });
      },
    },
    text: (name) => params.get(name) ?? "",
    choice: <Choice extends string>(name: string, options: Record<Choice, string>) =>
      Object.keys(options).find((option): option is Choice => option === params.get(name)),
    filter: update,
  };
}

const USER_LIST_KEY = "user-list";

export function rememberUserList(search: string): void {
  remember("sessionStorage", USER_LIST_KEY, search);
}

/** The user list with the filters and the page that it had last. */
export function lastUserList(): string {
  const search = recall("sessionStorage", USER_LIST_KEY);
  return search ? `/admin/users?${search}` : "/admin/users";
}
