import { missing, textInput } from "../../base/input.ts";
import { searchKey } from "../../base/search-key.ts";

const MAX_NAME_LENGTH = 100;

export const teamName = textInput("teamName", MAX_NAME_LENGTH).min(1, missing("teamName"));

/**
 * Returns the form of a name that searches compare. It is shortened, since decomposing can turn one character into
 * many, and an index entry has a size limit.
 */
export function teamNameKey(name: string): string {
  return [...searchKey(name)].slice(0, MAX_NAME_LENGTH).join("");
}
