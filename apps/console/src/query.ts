import { useSearch } from "wouter/use-browser-location";

/** The page's query. wouter's own hook decodes it twice, which would turn a value's `%26` into `&`. */
export function useUrlQuery(): URLSearchParams {
  return new URLSearchParams(useSearch());
}
