export const SEARCHED_FIELDS = ["email", "nombre", "apellido"] as const;

/** Each way of dividing a search between `nombre` and `apellido` is one more range of an index. */
const MAX_FIRST_NAMES = 4;
/** Each `i` doubles the spellings. Past this many, only the likeliest are tried. */
const MAX_DOUBTFUL_LETTERS = 3;

/** What a search looks for, in any case and with any accents. A user matches when one of these does. */
export interface SearchTerms {
  /** The start of an email, `nombre` or `apellido`. */
  starts: string[];
  /** A whole `nombre`, and the start of the `apellido` that follows it. */
  fullNames: [nombre: string, apellidoStart: string][];
}

/** In Turkish and Azeri, I is the capital of the dotless ı, which no store takes for an i. */
function withEitherI(text: string): string[] {
  const [first = "", ...rest] = text.toLowerCase().split(/[iı](?!\u0307)/);
  if (rest.length > MAX_DOUBTFUL_LETTERS) {
    // A name that starts with a dotless letter is stored with its capital.
    return [text.toLocaleLowerCase("tr"), [first, ...rest].join("ı")].map((name) => name.replace(/(?<=^|\s)ı/g, "i"));
  }
  return rest.reduce((starts, part) => starts.flatMap((start) => [`${start}i${part}`, `${start}ı${part}`]), [first]);
}

export function searchTerms(q: string): SearchTerms {
  // MongoDB's collation predates the capitals of some alphabets, such as Georgian's.
  const capitals = /^\p{ASCII}*$/u.test(q) ? [] : [q.toUpperCase()];
  const starts = [...new Set([q.toLowerCase(), ...capitals, ...withEitherI(q)])];
  const fullNames = starts.flatMap((text) => {
    const words = text.split(/\s+/);
    return words
      .slice(1, MAX_FIRST_NAMES + 1)
      .map((_word, index): [string, string] => [words.slice(0, index + 1).join(" "), words.slice(index + 1).join(" ")]);
  });
  return { starts, fullNames };
}
