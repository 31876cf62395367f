import { unicodeEscape } from './unicode-escape.js';

/** Words that need no quotes. Anything that starts otherwise, or has other signs, gets them. */
const PLAIN = /^[\p{L}$_][\p{L}\p{N} _./()$-]*(?<! )$/u;
/** What YAML 1.2 or 1.1 reads as something other than a text. */
const RESERVED = /^(true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves as it is, and YAML forbids or takes for a line break. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** A text as it is written inside YAML's double quotes. */
export function escapeYaml(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return escaped.replace(UNPRINTABLE, unicodeEscape);
}

/** A text as a YAML key or value, on one line. */
export function yamlText(text: string): string {
  return PLAIN.test(text) && !RESERVED.test(text) ? text : `"${escapeYaml(text)}"`;
}
