/** Messages for text that does not have the right form. */
import type { MessageKey, Translate } from '../../locales/translate.js';
import type { RecordField } from '../../record/field.js';
import { exampleOfPattern } from './pattern-example.js';

const FORMAT_MESSAGES = new Map<string, [MessageKey, example?: string]>([
  ['date', ['formatDate']],
  ['time', ['formatTime', '14:30:00Z']],
  ['any-time', ['formatTime', '14:30']],
  ['date-time', ['formatDateTime', '2024-03-05T14:30:00Z']],
  ['datetime', ['formatDateTime', '2024-03-05T14:30']],
  ['datetime-local', ['formatDateTime', '2024-03-05T14:30']],
  ['email', ['formatEmail']],
  ['url', ['formatUrl']],
  ['uri', ['formatUrl']],
  ['uri-reference', ['formatUrl']],
  ['month', ['patternExample', '2024-03']],
  ['week', ['patternExample', '2024-W10']],
  ['duration', ['patternExample', 'P3DT12H']],
  ['hostname', ['patternExample', 'data.example.org']],
  ['ipv4', ['patternExample', '192.0.2.1']],
  ['ipv6', ['patternExample', '2001:db8::1']],
  ['uuid', ['patternExample', '3f2b8c1e-5d47-4a9b-b6e0-7c1d2e3f4a5b']],
]);

export function formatMessage(format: string, translate: Translate): string {
  const [key, example = ''] = FORMAT_MESSAGES.get(format) ?? ['pattern'];
  return translate(key, { example });
}

/** The first of the schema's own examples that is valid text. */
function givenExample({ schema, schemaSet }: RecordField): string | undefined {
  const examples = [schema.get('examples') ?? [], schema.get('example') ?? []].flat();
  return examples.find((example): example is string => typeof example === 'string' && schemaSet.fits(example));
}

/** Shows an example, because a regular expression means nothing to most people. */
export function patternMessage(pattern: string, field: RecordField, translate: Translate): string {
  const example = givenExample(field) ?? exampleOfPattern(pattern);
  return example ? translate('patternExample', { example }) : translate('pattern');
}
