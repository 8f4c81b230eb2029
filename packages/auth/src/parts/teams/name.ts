import { missing, textInput } from "../../base/input.ts";
import { searchKey } from "../../base/search-key.ts";

const MAX_NAME_LENGTH = 100;

export const teamName = textInput("teamName", MAX_NAME_LENGTH).min(1, missing("teamName"));

/** What a search compares. It is cut, since decomposing a character can make it many, and an index entry has a limit. */
export function teamNameKey(name: string): string {
  return [...searchKey(name)].slice(0, MAX_NAME_LENGTH).join("");
}
