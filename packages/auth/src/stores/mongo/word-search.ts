import type { mongo } from "mongoose";
import { searchKey } from "../../base/search-key.ts";
import { SEARCHED_FIELDS } from "../../parts/users/search.ts";
import type { WordSearch } from "../../parts/users/word-search.ts";

// MongoDB's regular expressions ignore collations, so each letter is spelled out here with all its accents.

/** Latin, Greek and Cyrillic, with their extensions. Other letters are matched as they are, in any case. */
const ALPHABETS: [first: number, last: number][] = [
  [0xc0, 0x52f],
  [0x1e00, 0x1fff],
];

let lettersByKey: Map<string, string> | undefined;

function lettersReadAs(key: string): string {
  if (!lettersByKey) {
    lettersByKey = new Map([["i", "ı"]]);
    for (const [first, last] of ALPHABETS) {
      for (let code = first; code <= last; code++) {
        const letter = String.fromCodePoint(code);
        lettersByKey.set(searchKey(letter), (lettersByKey.get(searchKey(letter)) ?? "") + letter);
      }
    }
  }
  return lettersByKey.get(key) ?? "";
}

function patternOfLetter(letter: string): string {
  const escaped = /^(?![a-z\d])\p{ASCII}$/u.test(letter) ? `\\x{${letter.charCodeAt(0).toString(16)}}` : letter;
  return `[${escaped}${lettersReadAs(letter)}]\\p{M}*`;
}

function patternOf(key: string): string {
  // A search key splits a Hangul syllable into its letters, and the stored text does not.
  return key.normalize("NFC").replace(/ss|ae|oe|./gsu, (part) => {
    const spelled = [...part].map(patternOfLetter).join("");
    return /^(ss|ae|oe)$/.test(part) ? `(?:${spelled}|[${lettersReadAs(part)}])` : spelled;
  });
}

export function hasWords(search: WordSearch): mongo.Document {
  const like = ($regex: string): mongo.Document => ({ $regex, $options: "i" });
  if ("domains" in search)
    return { email: like(`@(?:${search.domains.map(patternOf).join("|")})${search.isWhole ? "$" : ""}`) };
  const each = search.words.map((word) => ({
    $or: SEARCHED_FIELDS.map((name) => ({ [name]: like(`(?:^|[ -])${patternOf(word)}`) })),
  }));
  return each.length > 0 ? { $and: each } : { _id: null };
}
