/** A file as the form and the view show it: a preview, its name and size, and a button to download it. */

import { adoptStyles } from '../../dom/adopt-styles.js';
import { iconButton } from '../../dom/buttons.js';
import { make, newId, withAttributes } from '../../dom/elements.js';
import { download } from '../../dom/files.js';
import { safeLink } from '../../dom/light-markup.js';
import { fileTexts } from '../../locales/features/files.js';
import type { PresentContext } from '../../present/context.js';
import { isSecret } from '../../present/field-kinds.js';
import { encodingOf, fileTypesOf } from '../../present/files/file-rules.js';
import { sizeInWords } from '../../present/files/file-size.js';
import { endingFor } from '../../present/files/file-types.js';
import { readStoredFile, type StoredFile } from '../../present/files/stored-file.js';
import { textOf } from '../../present/text.js';
import type { RecordField } from '../../record/field.js';
import { shortened } from '../../source/words.js';
import { fileCardStyles } from './file-card.styles.js';
import { thumbnailOf } from './thumbnail.js';

const LONGEST_SHOWN_TEXT = 120;
const WEB_ADDRESS = /^https?:\/\/\S+$/i;
/** Characters that could disguise a name's ending, such as the one that turns the direction of the text. */
const CONTROL_CHARACTERS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export interface FileCard {
  element: HTMLElement;
  /** The name and the size, or what stands for them. It has an id. */
  about: HTMLElement;
  /** Missing for a value that is not a file. */
  name?: string;
}

function shownText(text: string): string {
  return shortened(text, LONGEST_SHOWN_TEXT);
}

function cardOf(title: Node | string, detail: string): FileCard {
  const name = make('bdi', 'file-name', title);
  const about = withAttributes(make('div', 'file-about', name, ' ', make('bdi', 'file-detail', detail)), {
    id: newId(),
  });
  return { element: withAttributes(make('div', 'file', about), { part: 'file' }), about };
}

async function addPreview(card: HTMLElement, type: string, content: () => Blob, label: string): Promise<void> {
  const mayBeBitmap = /^(image\/(?!svg)|application\/octet-stream|$)/.test(type);
  const thumbnail = mayBeBitmap ? await thumbnailOf(content(), label) : undefined;
  if (thumbnail) card.prepend(thumbnail);
}

/** For a value that is no file. It is a link only if it is a web address. */
function otherValueCard(field: RecordField, { translate }: PresentContext): FileCard {
  const text = isSecret(field) ? '••••••••' : textOf(field.exact);
  const title = WEB_ADDRESS.test(text) ? safeLink(text, shownText(text)) : shownText(text);
  return cardOf(title, fileTexts(translate)('notAFile'));
}

/** Where the text holds no name, the file is called after its field. */
function nameFor(file: StoredFile, field: RecordField, { translate }: PresentContext): string {
  const name = file.name.replace(CONTROL_CHARACTERS, '');
  if (name) return name;
  const [onlyType = '', otherType] = fileTypesOf(field.schema);
  const ending = endingFor(file.type || (otherType ? '' : onlyType));
  const key = field.path.findLast((step) => typeof step === 'string') ?? fileTexts(translate)('unnamedFile');
  const stem = field.isRow ? `${key}-${(field.step as number) + 1}` : key;
  return ending ? `${stem}.${ending}` : stem;
}

/** For a field that holds a file's content. `chosen` is the file that it came from, where that is known. */
export function storedFileCard(field: RecordField, context: PresentContext, chosen?: File): FileCard {
  const { value } = field;
  const stored = typeof value === 'string' ? readStoredFile(value, encodingOf(field) ?? 'base64') : undefined;
  if (!stored) return otherValueCard(field, context);
  const text = fileTexts(context.translate);
  const fullName = nameFor({ ...stored, name: stored.name || (chosen?.name ?? '') }, field, context);
  const name = shownText(fullName);
  const card = { ...cardOf(name, sizeInWords(stored.size, context.language)), name };
  if (isSecret(field)) return card;
  card.element.append(iconButton('download', text('downloadFile', { name }), () => download(fullName, stored.bytes())));
  void addPreview(card.element, stored.type, () => new Blob([stored.bytes()]), text('filePreview', { name }));
  return card;
}

/** For a URL that a file was uploaded to. The preview is of the person's own copy, so nothing is fetched. */
export function uploadedFileCard(url: string, context: PresentContext, chosen?: File): FileCard | undefined {
  const isLink = WEB_ADDRESS.test(url) || (url.startsWith('/') && location.protocol.startsWith('http'));
  if (!isLink && !chosen) return undefined;
  const name = shownText(
    chosen?.name ??
      url
        .replace(/[?#].*/, '')
        .split('/')
        .findLast(Boolean) ??
      url,
  );
  const card = cardOf(isLink ? safeLink(url, name) : name, chosen ? sizeInWords(chosen.size, context.language) : '');
  if (chosen)
    void addPreview(card.element, chosen.type, () => chosen, fileTexts(context.translate)('filePreview', { name }));
  return { ...card, name };
}

/** Puts the file in place of the element that has stood for it in the view. */
export function showFileInView(standIn: HTMLElement, field: RecordField, context: PresentContext): void {
  const root = standIn.getRootNode();
  if (!(root instanceof ShadowRoot)) return;
  adoptStyles(root, fileCardStyles);
  standIn.replaceWith(storedFileCard(field, context).element);
}
