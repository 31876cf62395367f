import { Fragment, Slice, type ResolvedPos } from 'prosemirror-model';
import { Plugin, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { sanitizedDocument } from './sanitize.js';
import { schema } from './schema.js';
import type { Syntax } from './syntax.js';
import { isBlank } from './write.js';

function textSlice(text: string, at: ResolvedPos): Slice {
  const lines = text.split(/\r\n?|\n/);
  if (at.parent.type.spec.code) return new Slice(Fragment.from(schema.text(lines.join('\n'))), 0, 0);
  const paragraphs = lines.map((line) => schema.node('paragraph', null, line ? schema.text(line, at.marks()) : []));
  return new Slice(Fragment.from(paragraphs), 1, 1);
}

/**
 * Takes over what is pasted and dropped. ProseMirror would hand it to the browser's parser, which a strict policy
 * reports or forbids. `onImages` is called when images were left out.
 */
export function clipboard(syntax: Syntax, onImages: () => void): Plugin {
  /** What was last copied in this editor. It comes back with its source and its inert parts. */
  let copied: { text: string; slice: Slice } | undefined;

  function sliceOf(data: DataTransfer, at: ResolvedPos): Slice | undefined {
    const text = data.getData('text/plain');
    const html = at.parent.type.spec.code ? '' : data.getData('text/html');
    const isOwn = html.includes('data-pm-slice') && text.replaceAll('\r', '') === copied?.text;
    if (isOwn) return copied?.slice;
    if (html ? /<img\s/i.test(html) : data.files.length) onImages();
    const doc = sanitizedDocument(html, syntax);
    if (doc && !isBlank(doc)) return Slice.maxOpen(doc.content);
    return text ? textSlice(text, at) : undefined;
  }

  function paste(view: EditorView, event: ClipboardEvent): boolean {
    event.preventDefault();
    const slice = view.editable && event.clipboardData && sliceOf(event.clipboardData, view.state.selection.$from);
    if (slice) view.dispatch(view.state.tr.replaceSelection(slice).scrollIntoView().setMeta('uiEvent', 'paste'));
    return true;
  }

  function drop(view: EditorView, event: DragEvent): boolean {
    const isMovedWithin = view.dragging !== null;
    if (isMovedWithin) return false;
    event.preventDefault();
    const place = view.posAtCoords({ left: event.clientX, top: event.clientY });
    if (!place || !view.editable || !event.dataTransfer) return true;
    const at = view.state.doc.resolve(place.pos);
    const slice = sliceOf(event.dataTransfer, at);
    if (!slice) return true;
    view.dispatch(
      view.state.tr.setSelection(TextSelection.near(at)).replaceSelection(slice).setMeta('uiEvent', 'drop'),
    );
    view.focus();
    return true;
  }

  return new Plugin({
    props: {
      handleDOMEvents: { paste, drop },
      clipboardTextSerializer(slice) {
        copied = { slice, text: slice.content.textBetween(0, slice.content.size, '\n') };
        return copied.text;
      },
    },
  });
}
