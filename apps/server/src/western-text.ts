/** An unassigned byte, a symbol or a Ž inside a word, or a run of symbols: how DOS, Mac and Japanese text comes out. */
const BROKEN_WORD =
  /\ufffd|[a-zA-Z][^\p{ASCII}\p{L}’‘´·…–—\u00a0\u00ad][a-zA-Z]|[a-z]Ž|\P{ASCII}[†‡ˆ‰˜ƒ]|[†‡ˆ˜ƒ]\P{ASCII}/u;

/** Letters, with the symbols that stand where other code pages have letters, that are not all ASCII. */
const WORDS = /(?:[a-zA-Z]|[^\p{ASCII}’‘“”„«»´·…–—•¿¡°ºª€©®™\u00a0\u00ad])+/gu;

/** The accented letters that go together in one word, for each group of Western languages. */
const ALPHABETS = [
  "áéíóúüñàèòïç", // Spanish, Catalan, Galician
  "áàâãçéêíóôõúü", // Portuguese
  "àâæçéèêëîïôœùûüÿ", // French
  "àèéìíîòóùú", // Italian, Gaelic
  "äöüßéëïè", // German, Dutch
  "åäöæøéüóòèô", // Danish, Norwegian, Swedish
  "äöõüšž", // Finnish, Estonian
  "áðéíóúýþæöø", // Icelandic, Faroese
  "áéíóúýšžöüäô", // What Czech, Slovak and Hungarian share with Windows-1252
];

const UNLIKELY = [
  // Cyrillic, Greek, Arabic, Hebrew, Thai and Chinese come out with no plain letter in between.
  /^\P{ASCII}{2,}$|\P{ASCII}{4}/u,
  // Czech and Polish: č, ě, ř, ů, ć, ę and ń.
  /^è[aeiou]|[bnv]ì[cmrkt]|ø[áéí]|[áí]ø|ù[^aeio]{2}|iæ$|ñsk/,
  // Hungarian: ő and ű.
  /õs?$|ûcs/,
  // Turkish: ı and ş.
  /^[^áéíóúæ]*ý[a-z][^áéíóúæð]*$|þ(?![oórúuy])/,
];

/** Real files have a typing slip here and there. Another code page garbles far more words than this. */
const MAX_UNLIKELY_SHARE = 0.1;

function isUnlikely(word: string): boolean {
  const accented = word.match(/\P{ASCII}/gu) ?? [];
  const hasAlphabet = ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
  return !hasAlphabet || UNLIKELY.some((pattern) => pattern.test(word));
}

/**
 * Any bytes can be read as Windows-1252. This judges whether the result looks like a Western language.
 * It is written by hand because chardet and jschardet need prose. Given a few names among ASCII addresses, they take
 * other code pages for Windows-1252, which would silently garble the names.
 */
export class WesternCheck {
  #isBroken = false;
  #words = 0;
  #unlikely = 0;

  read(text: string): void {
    this.#isBroken ||= BROKEN_WORD.test(text);
    for (const [word] of text.matchAll(WORDS)) {
      if (word.length < 2 || /^[ck]?m[²³]$/.test(word) || /^\p{ASCII}*$/u.test(word)) continue;
      this.#words++;
      this.#unlikely += Number(isUnlikely(word.toLowerCase()));
    }
  }

  get isPlausible(): boolean {
    return !this.#isBroken && this.#unlikely <= this.#words * MAX_UNLIKELY_SHARE;
  }
}
