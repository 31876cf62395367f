/** Which files a field takes, and how to say so. */

import { fileTexts } from '../../locales/features/files.js';
import type { RecordField } from '../../record/field.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { own } from '../../source/json.js';
import type { PresentContext } from '../context.js';
import { isComputed } from '../field-kinds.js';
import { embedsFile } from '../file-fields.js';
import { sizeInBytes, sizeInWords } from './file-size.js';
import { isAccepted, readFileTypes, typesInWords } from './file-types.js';
import { headerFor, type FileEncoding } from './stored-file.js';

/** For a file in the record, where nothing names a limit. */
export const DEFAULT_MAX_BYTES = 5_000_000;

/** With one of these formats or widgets, the text itself is what a person is meant to edit. */
const TYPED_FORMATS = ['text', 'textarea', 'password'];
const FAMILY_TEXTS = { image: 'imageFiles', audio: 'audioFiles', video: 'videoFiles', text: 'textFiles' } as const;

type FileFacts = Pick<File, 'name' | 'type' | 'size'>;
type Wording = Pick<PresentContext, 'translate' | 'language'>;

export interface FileRules {
  /** Empty for any. */
  types: string[];
  /** A file's name can count, as a data URL holds it. `Infinity` for no limit. */
  maxBytes(file: Pick<File, 'name' | 'type'>): number;
}

/** How a field holds a file's content. Nothing if it does not. */
export function encodingOf(field: RecordField): FileEncoding | undefined {
  const { schema } = field;
  const isText = schema.types.includes('string') && !schema.choices && !isComputed(field);
  if (!isText || TYPED_FORMATS.includes(schema.format ?? '') || !schema.parts.some(embedsFile)) return undefined;
  if (schema.parts.some(({ keywords }) => keywords.format === 'data-url')) return 'named-data-url';
  return schema.get('contentEncoding') === 'base64' ? 'base64' : 'data-url';
}

/** The types that the hint or else the schema names. */
export function fileTypesOf(schema: ResolvedSchema): string[] {
  const named = schema.options.accept ?? schema.get('contentMediaType') ?? own(schema.get('media'), 'type');
  return readFileTypes(schema.hints.accept ?? named);
}

export function embeddedRules(schema: ResolvedSchema, encoding: FileEncoding): FileRules {
  const lengths = schema.parts.map(({ rules }) => rules.maxLength).filter((length) => typeof length === 'number');
  const maxLength = Math.min(...lengths);
  const limit = schema.hints.maxFileSize ?? (lengths.length ? Infinity : DEFAULT_MAX_BYTES);
  const maxBytes: FileRules['maxBytes'] = (file) => {
    const room = Math.max(0, maxLength - headerFor(file, encoding).length);
    // Base64 writes three bytes as four characters.
    return Math.min(limit, Math.floor(room / 4) * 3);
  };
  return { types: fileTypesOf(schema), maxBytes };
}

/** From the `max_upload_size` and `mime_type` of json-editor's upload options. The page's hints go first. */
export function uploadRules({ hints }: ResolvedSchema, options: Record<string, unknown>): FileRules {
  const size = Number(options.max_upload_size);
  const limit = hints.maxFileSize ?? (size > 0 ? size : Infinity);
  return { types: readFileTypes(hints.accept ?? options.mime_type), maxBytes: () => limit };
}

function typesText({ types }: FileRules, { translate }: Wording): string {
  return typesInWords(types, (family) => {
    const key = FAMILY_TEXTS[family as keyof typeof FAMILY_TEXTS] as keyof typeof fileTexts.texts | undefined;
    return key && fileTexts(translate)(key);
  });
}

/** Such as "PNG, JPEG · Up to 5 MB". Empty if any file will do. */
export function rulesInWords(rules: FileRules, wording: Wording): string {
  const limit = rules.maxBytes({ name: '', type: '' });
  const size =
    limit < Infinity && fileTexts(wording.translate)('fileLimit', { limit: sizeInWords(limit, wording.language) });
  return [typesText(rules, wording), size].filter(Boolean).join(' · ');
}

/** Why a file is not taken. Nothing if it is. */
export function refusalOf(file: FileFacts, rules: FileRules, wording: Wording): string | undefined {
  const { name, size } = file;
  const { language } = wording;
  const text = fileTexts(wording.translate);
  if (!isAccepted(file, rules.types)) return text('fileWrongType', { name, types: typesText(rules, wording) });
  const limit = rules.maxBytes(file);
  if (size <= limit) return undefined;
  const looksEqual = sizeInWords(size, language) === sizeInWords(limit, language);
  const write = looksEqual ? sizeInBytes : sizeInWords;
  return text('fileTooLarge', { name, size: write(size, language), limit: write(limit, language) });
}
