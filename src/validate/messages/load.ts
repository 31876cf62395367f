/** The code for wording that few schemas need: json-editor's `error_messages`, and the rarer entities. */
import { ENTITIES } from '../../schema/light-markup.js';
import type { SchemaNode } from '../../schema/node.js';
import { own } from '../../source/json.js';
import type { stockMessage } from './stock.js';

export const loadedWording: { stockMessage?: typeof stockMessage } = {};

/** A named entity that is not known from the start. */
const RARE_ENTITY = /&(?!amp|lt|gt|quot|nbsp)\w+;/;

function hasRareEntity({ keywords }: SchemaNode): boolean {
  const { title, description, headerTemplate, options } = keywords;
  const texts = [title, description, headerTemplate, own(options, 'enum_titles'), own(options, 'infoText')].flat();
  return texts.some((text) => typeof text === 'string' && RARE_ENTITY.test(text));
}

/** If it cannot be fetched, errors have the built-in messages, and those entities stay as they are written. */
export async function loadWording(nodes: SchemaNode[]): Promise<void> {
  const isNeeded = nodes.some((node) => own(node.keywords.options, 'error_messages') ?? hasRareEntity(node));
  const module = isNeeded ? await import('./stock.js').catch(() => undefined) : undefined;
  if (!module) return;
  loadedWording.stockMessage = module.stockMessage;
  for (const [name, character] of Object.entries(module.characterEntitiesHtml4)) ENTITIES.set(name, character);
}
