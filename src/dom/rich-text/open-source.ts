import type { Node } from 'prosemirror-model';
import { BBCODE } from './bbcode.js';
import { HTML, XHTML } from './html.js';
import { readDocument } from './read.js';
import { schema } from './schema.js';
import { UnreadableMarkup, type Syntax } from './syntax.js';
import { treeOf } from './tree.js';
import { isBlank, writeDocument } from './write.js';

export interface OpenedSource {
  doc: Node;
  /** The source for the document as it was edited. It is empty if a person has emptied that. */
  sourceFor(edited: Node): string;
}

export function syntaxFor(format: string): Syntax {
  if (format === 'bbcode') return BBCODE;
  return format === 'xhtml' ? XHTML : HTML;
}

function read(source: string, syntax: Syntax): Node | undefined {
  if (!source) return schema.node('doc', null, schema.node('paragraph'));
  try {
    return readDocument(treeOf(source, syntax), syntax);
  } catch (error) {
    if (error instanceof UnreadableMarkup) return undefined;
    throw error;
  }
}

/** Reads a source for editing. It gives nothing unless every character of it would be written back. */
export function openSource(source: string, syntax: Syntax): OpenedSource | undefined {
  const doc = read(source, syntax);
  const texts = new WeakMap<Node, string>();
  if (!doc || writeDocument(doc, syntax, texts) !== source) return undefined;
  return {
    doc,
    sourceFor(edited) {
      if (!isBlank(edited)) return writeDocument(edited, syntax, texts);
      return edited.eq(doc) ? source : '';
    },
  };
}
