import { useSearchParams } from "wouter";
import { useUrlQuery } from "../query.ts";

export const PAGE_SIZE = 25;
/** Cursors lead only forward, so the URL keeps the last few for going back. */
const CURSORS_KEPT = 20;
/** Stands first where older cursors were dropped. */
const DROPPED = "-";

export interface Paging {
  cursor: string | undefined;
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
  const cursors = params.getAll("cursor");

  function update(values: Record<string, string>, trail: string[], options?: { replace: boolean }): void {
    // Read afresh: a search that waited for the typing to pause must keep a filter chosen meanwhile.
    const current = Object.fromEntries(new URLSearchParams(window.location.search));
    const filters = Object.entries({ ...current, ...values, cursor: "" }).filter(([, value]) => value);
    setParams([...filters, ...trail.map((cursor) => ["cursor", cursor])], options);
  }

  return {
    paging: {
      cursor: cursors.at(-1),
      hasPrevious: cursors.length > 0 && cursors.at(-2) !== DROPPED,
      first: () => update({}, []),
      previous: () => update({}, cursors.slice(0, -1)),
      next: (cursor) =>
        update({}, cursors.length < CURSORS_KEPT ? [...cursors, cursor] : [DROPPED, ...cursors.slice(2), cursor]),
    },
    text: (name) => params.get(name) ?? "",
    choice: <Choice extends string>(name: string, options: Record<Choice, string>) =>
      Object.keys(options).find((option): option is Choice => option === params.get(name)),
    filter: (values, options) => update(values, [], options),
  };
}
