// PostgreSQL's text cannot hold NUL, which an address at a login or an imported name may have. So NUL is stored as a
// character that Unicode keeps for private marks, followed by 0, and that character itself is followed by 1.

const MARK = "\uFDD0";

export function toStored(text: string): string {
  return text.replaceAll(MARK, `${MARK}1`).replaceAll("\0", `${MARK}0`);
}

/** Inside JSON, `nul` is the escape that stands for it. */
export function fromStored(text: string, nul = "\0"): string {
  return text.includes(MARK) ? text.replace(/\uFDD0[01]/g, (pair) => (pair.endsWith("0") ? nul : MARK)) : text;
}
