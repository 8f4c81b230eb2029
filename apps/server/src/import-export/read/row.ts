/** One user as the file has it, or the reason why it could not be read. `line` is where it starts. */
export type Row = { line: number } & ({ values: Record<string, unknown>; isVerbatim?: boolean } | { fault: string });

export function countLineBreaks(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
