export const MAX_FILE_BYTES = 4 * 1024 ** 3;
/** Checking for repeats keeps a hash of each row's email and ids in memory. */
export const MAX_ROWS = 5_000_000;
export const MAX_ROW_LENGTH = 1024 ** 2;
/** A spreadsheet may save all of its 1,048,576 rows, however few are filled. */
export const MAX_BLANK_LINES = 2_000_000;
/** Emails and ids differ from row to row, so real users pack far less well than this. */
export const MAX_GZIP_RATIO = 100;
/** This much is read in a moment, however well it was packed. */
export const ALWAYS_UNPACKED_BYTES = 16 * 1024 ** 2;
/** MongoDB's own limit. */
export const MAX_NESTING = 100;

export const ROW_TOO_LONG = `the row is over ${MAX_ROW_LENGTH / 1024 ** 2} MB. Is a quote or a bracket left open?`;
