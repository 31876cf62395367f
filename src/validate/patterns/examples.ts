import type { SchemaNode } from '../../schema/node.js';
import { own, type Json } from '../../source/json.js';
import { exampleOfMask } from './pattern-words.js';

/** A text that a message is about: a field's value, a key, or a row that a list lacks. */
export interface TextSubject {
  /** Its field's key. */
  name: string;
  /** Missing for a row that is not there. */
  text?: string | undefined;
  nodes: readonly SchemaNode[];
  /** Whether its field has a description that a message can point to. */
  isDescribed?: boolean;
  accepts(text: string): boolean;
}

/** Real values of well-known kinds, each with what a key, a format or a pattern has in it if it is for that kind. */
const KNOWN_KINDS: [cue: RegExp, ...examples: string[]][] = [
  [/orcid|\{3\}\[0-9X\]/i, '0000-0002-1825-0097', 'https://orcid.org/0000-0002-1825-0097'],
  [/doi|\^10\W/i, '10.1000/182', 'https://doi.org/10.1000/182', 'doi:10.1000/182', '10.1000'],
  [/issn/i, '2049-3630'],
  [/isbn/i, '978-3-16-148410-0', '9783161484100'],
  [/e-?mail|[+*]\)?@/i, 'name@example.org', 'mailto:name@example.org'],
  [/url|uri\b|http/i, 'https://example.org/data'],
  [/media_?type|mime/i, 'text/csv'],
  [/version/i, '1.2.0'],
  [/lang/i, 'en', 'eng', 'en-US'],
  [/year/i, '2024'],
  [/date|\{4\}\W*-/i, '2024-03-05', '2024-03-05T14:30:00Z', '2024-03-05T14:30:00.000Z', '2024-03'],
  [/time/i, '2024-03-05T14:30:00Z', '14:30', '14:30:00', '14:30:00Z'],
];

const LONGEST_EXAMPLE = 100;

/** Some standards give an example as the JSON text of the group around the field. */
function unwrapped(example: Json | undefined, name: string): Json | undefined {
  try {
    return own(JSON.parse(example as string) as Json, name) ?? example;
  } catch {
    return example;
  }
}

/** A valid text: one of the schema's examples, a real value of a well-known kind, or what a mask spells out. */
export function exampleFor({ name, nodes, accepts }: TextSubject, pattern: string): string | undefined {
  const given = nodes.flatMap(({ keywords }) => [keywords.examples, keywords.example].flat());
  const cues = [name, ...nodes.map(({ rules }) => rules.format as string | undefined), pattern].join(' ');
  const known = KNOWN_KINDS.flatMap(([cue, ...examples]) => (cue.test(cues) ? examples : []));
  const candidates = [...given.map((example) => unwrapped(example, name)), ...known, exampleOfMask(pattern)];
  return candidates.find(
    (text): text is string =>
      typeof text === 'string' && text !== '' && text.length <= LONGEST_EXAMPLE && accepts(text),
  );
}
