import { type ParsedUrlQuery, parse } from "node:querystring";

export type Query = ParsedUrlQuery;

export function pathOf(url: string): string {
  const end = url.indexOf("?");
  return end < 0 ? url : url.slice(0, end);
}

/** The query as text, without its question mark. */
export function searchOf(url: string): string {
  return url.slice(pathOf(url).length + 1);
}

/** A name that is repeated has a list as its value. */
export function queryOf(url: string): Query {
  return parse(searchOf(url));
}
