import { searchKey } from "../../base/search-key.ts";
import { domainOf, spellingsOf } from "./email.ts";

/** Each word is one more condition of the query, and no real name needs more. */
const MAX_WORDS = 6;

/** What a search by words looks for. Its texts are search keys, with the dotless ı read as i. */
export type WordSearch =
  /** Each word starts some word of the name or of the email. Spaces and hyphens end a word. */
  | { words: string[] }
  /** The email has this domain. Text with no dot in it is only the start of a domain. */
  | { domains: string[]; isWhole: boolean };

export function wordsOf(q: string, most = MAX_WORDS): string[] {
  return q
    .split(/[\s,-]+/)
    .filter(Boolean)
    .slice(0, most);
}

export function wordSearchFor(q: string): WordSearch {
  if (q.startsWith("@")) {
    const domains = spellingsOf(`a${q}`).map((address) => searchKey(domainOf(address)));
    return { domains, isWhole: q.includes(".") };
  }
  return { words: wordsOf(searchKey(q).replaceAll("ı", "i")) };
}
