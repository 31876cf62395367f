import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** The first block of code under a heading of a page in docs/, so that a test runs the very text that people copy. */
export function recipe(file, heading) {
  const page = readFileSync(new URL(`../../docs/${file}`, import.meta.url), 'utf8');
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const code = /```\w+\n(.*?)```/s.exec(section ?? '')?.[1];
  assert.ok(code, `docs/${file} has no code under "${heading}"`);
  return code;
}

/** Text for an attribute in double quotes. */
export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
