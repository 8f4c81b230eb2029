export const MAX_FILE_BYTES = 4 * 1024 ** 3;
/** Checking for repeats keeps a hash of each row's email and ids in memory. */
export const MAX_ROWS = 5_000_000;
export const MAX_ROW_LENGTH = 1024 ** 2;
/** MongoDB's own limit. */
export const MAX_NESTING = 100;

export const ROW_TOO_LONG = `the row is over ${MAX_ROW_LENGTH / 1024 ** 2} MB. Is a quote or a bracket left open?`;
