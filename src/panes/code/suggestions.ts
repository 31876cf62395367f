import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { getLocation, parse } from 'jsonc-parser';
import { offeredAt } from '../../present/offered.js';
import { RecordField } from '../../record/field.js';
import { usableDefault } from '../../record/presets.js';
import type { Choice } from '../../schema/choices.js';
import type { EditingSession } from '../../session/session.js';
import { own, type Json } from '../../source/json.js';
import { stringify } from '../../source/stringify.js';

/** A string, with its closing quote captured if it has one; a bare word; or any one character. */
const TOKEN = /"(?:[^"\\]|\\.)*("?)|[\p{L}\p{N}_.+-]+|[^]/gu;

/** The text that is being typed at the cursor: an open string or a bare word. Nothing just after a closed string. */
function typedRange({ state, pos }: CompletionContext): { from: number; to: number } | undefined {
  const line = state.doc.lineAt(pos);
  const [token = '', closingQuote] = [...line.text.slice(0, pos - line.from).matchAll(TOKEN)].at(-1) ?? [];
  const rest = line.text.slice(pos - line.from);
  if (closingQuote) return undefined;
  if (token.startsWith('"'))
    return { from: pos - token.length, to: pos + (/^[^",:]*"(?=\s*(?:[,:}\]]|$))/.exec(rest)?.[0].length ?? 0) };
  return { from: /^[\p{L}\p{N}_.+-]/u.test(token) ? pos - token.length : pos, to: pos };
}

function keysFor(group: RecordField, hasColon: boolean): Completion[] {
  const { schema, value } = group;
  const keys = [...schema.keys, ...(schema.resolvedUnions.length ? schema.dormantKeys : [])].filter(
    (key) => own(value, key) === undefined,
  );
  return keys.map((key) => ({
    label: JSON.stringify(key),
    detail: group.child(key).schema.title,
    apply: JSON.stringify(key) + (hasColon ? '' : ': '),
    boost: Number(schema.required.has(key)),
  }));
}

function valuesFor(field: RecordField, session: EditingSession): Completion[] {
  const { schema } = field;
  const examples = [schema.get('examples') ?? []].flat().map((value): Choice => ({ value }));
  const choices: Choice[] = [
    ...(offeredAt(field, session) ?? []),
    ...examples,
    ...[usableDefault(schema) ?? []].flat(),
  ];
  return [...new Map(choices.toReversed().map((choice) => [stringify(choice), choice.title]))].map(
    ([label, detail]) => ({ label, detail }),
  );
}

/** The schema's keys, choices and examples for the cursor's position. The text need not be valid. */
export function suggestionsAt(context: CompletionContext, session: EditingSession): CompletionResult | null {
  const range = typedRange(context);
  if (!range || (range.from === context.pos && !context.explicit)) return null;
  const { doc } = context.state;
  const before = doc.sliceString(0, range.from);
  const after = doc.sliceString(range.to);
  const hasColon = /^\s*:/.test(after);
  const { path, isAtPropertyKey } = getLocation(`${before}""${after}`, range.from + 1);
  const value = (parse(`${before}""${isAtPropertyKey && !hasColon ? ': null,' : ''}${after}`) ?? {}) as Json;
  const root = RecordField.root(session.store.tree.root, { value });
  const found = isAtPropertyKey ? keysFor(root.at(path.slice(0, -1)), hasColon) : valuesFor(root.at(path), session);

  const replacing = (option: Completion): Completion => {
    const insert = (option.apply as string | undefined) ?? option.label;
    return {
      ...option,
      apply: (view, _, from, to) =>
        view.dispatch({
          changes: { from, to: to + range.to - context.pos, insert },
          selection: { anchor: from + insert.length },
        }),
    };
  };
  return { from: range.from, options: found.map(replacing) };
}
