import { validate, type Schema } from '@cfworker/json-schema';
import { FORMATS } from './formats.js';
import type { KeywordCompiler } from './keyword-compiler.js';

/** Formats are checked by the same functions as under Ajv, so that both give the same errors. */
export const interpretKeywords: KeywordCompiler = ({ format, ...assertions }) => {
  const fitsFormat = FORMATS.get(format as string);
  return (value) => {
    const broken = validate(value, assertions as Schema, '2019-09', {}, false).errors.map(({ keyword }) => keyword);
    if (typeof value === 'string' && fitsFormat?.(value) === false) broken.push('format');
    return broken.length ? broken : undefined;
  };
};
