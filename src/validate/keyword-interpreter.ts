import { validate, type Schema } from '@cfworker/json-schema';
import { FORMATS } from './formats.js';
import type { KeywordCompiler } from './keyword-check.js';

/** Formats are checked by the same functions as under Ajv, so that both give the same errors. */
export const interpretKeywords: KeywordCompiler = ({ format, ...assertions }) => {
  const fitsFormat = FORMATS.get(format as string);
  return (value) => {
    const { errors } = validate(value, assertions as Schema, '2019-09', {}, false);
    const failed = errors.map(({ keyword }) => keyword);
    if (typeof value === 'string' && fitsFormat?.(value) === false) failed.push('format');
    return failed.length ? failed : undefined;
  };
};
