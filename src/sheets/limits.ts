const MEGABYTE = 2 ** 20;

/** The largest CSV or xlsx file that is read. */
export const MAX_SHEET_MEGABYTES = 50;
export const MAX_SHEET_BYTES = MAX_SHEET_MEGABYTES * MEGABYTE;

/** The most that the parts of an xlsx file may unpack to, together. */
export const MAX_UNPACKED_MEGABYTES = 300;
export const MAX_UNPACKED_BYTES = MAX_UNPACKED_MEGABYTES * MEGABYTE;

/** The last row of a sheet that may hold a value. */
export const MAX_ROWS = 250_000;

/** The last column of a sheet that may hold a value. */
export const MAX_COLUMNS = 2_000;

/** The most cells in a file. The empty ones to the left of a value count too, since they take memory. */
export const MAX_CELLS = 5_000_000;

/** The most characters in one row of a CSV file. */
export const MAX_ROW_LENGTH = 5_000_000;
