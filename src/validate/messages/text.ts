/** Messages for text that does not have the right form. */
import type { MessageKey, Translate } from '../../locales/translate.js';
import type { RecordField } from '../../record/field.js';
import type { SchemaNode } from '../../schema/node.js';
import type { TextSubject } from '../patterns/examples.js';
import { loadedPattern, loadedPatternTools } from '../patterns/load.js';

const FORMAT_MESSAGES = new Map<string, [MessageKey, example?: string]>([
  ['date', ['formatDate', '2024-03-05']],
  ['time', ['formatTime', '14:30:00Z']],
  ['any-time', ['formatTime', '14:30']],
  ['date-time', ['formatDateTime', '2024-03-05T14:30:00Z']],
  ['datetime', ['formatDateTime', '2024-03-05T14:30']],
  ['datetime-local', ['formatDateTime', '2024-03-05T14:30']],
  ['email', ['formatEmail', 'name@example.org']],
  ['url', ['formatUrl', 'https://example.org/data']],
  ['uri', ['formatUrl', 'https://example.org/data']],
  ['uri-reference', ['formatUrl', 'https://example.org/data']],
  ['month', ['patternExample', '2024-03']],
  ['week', ['patternExample', '2024-W10']],
  ['duration', ['patternExample', 'P3DT12H']],
  ['hostname', ['patternExample', 'data.example.org']],
  ['ipv4', ['patternExample', '192.0.2.1']],
  ['ipv6', ['patternExample', '2001:db8::1']],
  ['uuid', ['patternExample', '3f2b8c1e-5d47-4a9b-b6e0-7c1d2e3f4a5b']],
]);

/** A time of day at the end of a text, and its zone if it has one. */
const CLOCK_AND_ZONE = /(\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)([+-]\d\d:?\d\d)?$/;

/** A text in or of a field, which has to be valid under these subschemas. */
export function textSubject(field: RecordField, nodes: readonly SchemaNode[], value: unknown): TextSubject {
  const { fits } = field.schemaSet.tree;
  const name = String((field.isRow ? field.parent : field)?.step ?? '');
  const text = typeof value === 'string' ? value : undefined;
  // A row of a plain list has its description above the list.
  const isDescribed = Boolean(field.schema.description || (field.isRow && field.parent?.schema.description));
  return { name, text, nodes, isDescribed, accepts: (candidate) => nodes.every((node) => fits(node, candidate)) };
}

/** For a time that would be valid with a zone, or with another. */
function zoneMessage({ text = '', accepts }: TextSubject, translate: Translate): string | undefined {
  const withZone = (zone: string): string => text.replace(CLOCK_AND_ZONE, `$1${zone}`);
  const clock = CLOCK_AND_ZONE.exec(text);
  if (!clock || !accepts(withZone('Z'))) return undefined;
  if (!accepts(withZone('+01:00'))) return translate('needsUtc');
  return clock[2] ? undefined : translate('missingZone');
}

/** What a pattern wants, in words or by an example, because a regular expression means nothing to most people. */
export function patternAdvice(pattern: string, subject: TextSubject, translate: Translate): string | undefined {
  const forZone = zoneMessage(subject, translate);
  if (forZone) return forZone;
  const tools = loadedPatternTools();
  if (!tools) return undefined;
  // The subschemas alone do not hold a pattern that comes from `$data`.
  const accepts = (text: string): boolean => tools.safePattern(pattern).test(text) === true && subject.accepts(text);
  const example = tools.exampleFor({ ...subject, accepts }, pattern);
  if (example) return translate('patternExample', { example });
  const prefix = tools.prefixOf(pattern);
  const lacksPrefix = prefix !== undefined && !subject.text?.startsWith(prefix);
  if (lacksPrefix) return translate('patternStart', { text: translate('quoted', { text: prefix }) });
  const rule = tools.characterRuleOf(pattern, subject.text ?? '');
  if (!rule) return undefined;
  const { kind, characters } = rule;
  if (kind === 'first') return translate('patternStart', { text: characters });
  return translate(kind === 'only' ? 'patternOnly' : 'patternWithout', { characters });
}

/** For a pattern or a format that cannot be put in words. */
export function unexpectedFormMessage({ isDescribed }: TextSubject, translate: Translate): string {
  return translate('pattern', { advice: isDescribed ? translate('seeDescription') : '' }).trim();
}

export function formatMessage(format: string, subject: TextSubject, translate: Translate): string {
  const [key, example = ''] = FORMAT_MESSAGES.get(format) ?? [];
  const forZone = zoneMessage(subject, translate);
  if (forZone) return forZone;
  // The format's own example must not be one that the field's pattern refuses.
  const patterns = subject.nodes.flatMap((node) => node.pattern ?? []);
  const stricter = patterns.find((pattern) => loadedPattern(pattern)?.test(example) === false);
  if (stricter) return patternAdvice(stricter, subject, translate) ?? unexpectedFormMessage(subject, translate);
  return key ? translate(key, { example }) : unexpectedFormMessage(subject, translate);
}
