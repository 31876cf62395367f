/** The heavy part. Only `index.ts` imports it, by `import()`. */
export { readWorkbook } from './read/read-workbook.js';
export { writeWorkbook } from './write/write-workbook.js';
