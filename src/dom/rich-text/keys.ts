import { baseKeymap, chainCommands, newlineInCode } from 'prosemirror-commands';
import { keymap } from 'prosemirror-keymap';
import { liftListItem, sinkListItem, splitListItem } from 'prosemirror-schema-list';
import { Plugin, type Command } from 'prosemirror-state';
import { typeBesideLink } from './commands.js';
import { schema } from './schema.js';

const { item, lineBreak } = schema.nodes;

const insertLineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(lineBreak.create()).scrollIntoView());
  return true;
};

/** The form has the history, and ProseMirror would cancel its keys before they reach it. */
function isForHistory(event: KeyboardEvent): boolean {
  const isZOrY = /^[zy]$/i.test(event.key) || /^Key[ZY]$/.test(event.code);
  return (event.ctrlKey || event.metaKey) && isZOrY;
}

/** Tab is not among them, so that it always leaves the field. */
export function keyPlugins(): Plugin[] {
  return [
    new Plugin({
      props: {
        handleDOMEvents: { keydown: (_view, event) => isForHistory(event) },
        handleTextInput: (view, from, to, text) =>
          from === to && !view.composing && typeBesideLink(text)(view.state, view.dispatch),
      },
    }),
    keymap({
      Enter: splitListItem(item),
      'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
      'Mod-]': sinkListItem(item),
      'Mod-[': liftListItem(item),
    }),
    keymap(baseKeymap),
  ];
}
