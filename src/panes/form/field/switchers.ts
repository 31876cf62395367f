import { make, withAttributes } from '../../../dom/elements.js';
import { branchLabels } from '../../../present/branch-labels.js';
import { keyForType } from '../../../present/labels.js';
import { clearWhole } from '../../../record/operations.js';
import { pickBranch, pickType } from '../../../record/pick.js';
import type { SchemaNode, SchemaType } from '../../../schema/node.js';
import { UNANSWERED } from '../../../schema/picks.js';
import type { ResolvedUnion } from '../../../schema/resolution.js';
import { isNullOnly } from '../../../schema/union.js';
import { isObject } from '../../../source/json.js';
import type { FieldHost } from './field-host.js';

/** The value of the option that picks nothing. */
const NOTHING = -1;

interface Switcher {
  labels: string[];
  shown: number;
  /** Whether it offers to empty the field. */
  canClear: boolean;
  pick(index: number): void;
}

function branchSwitcher(host: FieldHost, { union, index }: ResolvedUnion, isOutermost: boolean): Switcher {
  const { schema, parent, isRow, isRequired, value, picks, path } = host.field;
  const offered = union.branches.filter((branch) => !isNullOnly(branch));
  const mayBeEmpty = parent !== undefined && ((!isRow && !isRequired) || schema.nullable);
  // The empty inputs of a group may be on show, but the list names a branch only if that is posted.
  const isPosted = isObject(value) && !picks.get(path)?.isOnlyShown;
  const isShown = isPosted || schema.type !== 'object';
  return {
    labels: branchLabels(offered, host.form.session.translate),
    shown: isShown ? offered.indexOf(union.branches[index] as SchemaNode) : NOTHING,
    canClear: isOutermost && schema.type === 'object' && mayBeEmpty,
    pick: (position) => host.edit(pickBranch(union, union.branches.indexOf(offered[position] as SchemaNode))),
  };
}

function typeSwitcher(host: FieldHost): Switcher | undefined {
  const { schema, parent, step } = host.field;
  const isUnanswered = schema.resolvedUnions.some(({ role, index }) => role.kind === 'picker' && index === UNANSWERED);
  const isUnknownKey = host.options.onKeyChange && !parent?.schema.allows(step as string);
  const hasTypes = schema.types.length > 1 && !schema.choices && !schema.failure;
  if (!hasTypes || isUnanswered || isUnknownKey) return undefined;
  return {
    labels: schema.types.map((type) => host.form.session.translate(keyForType('label', type))),
    shown: schema.types.indexOf(schema.type),
    canClear: false,
    pick: (position) => host.edit(pickType(schema.types[position] as SchemaType)),
  };
}

function switchersOf(host: FieldHost): Switcher[] {
  const { options, resolvedUnions } = host.field.schema;
  const pickers = resolvedUnions.filter(({ role }) => role.kind === 'picker');
  // Without its list, an unanswered choice of groups would have no input at all.
  const isNeeded = pickers.some(({ index }) => index === UNANSWERED) || host.field.picks.get(host.path)?.isPicked;
  if (options.switcher === false && !isNeeded) return [];
  const ofBranches = pickers.map((union, position) => branchSwitcher(host, union, position === 0));
  const ofType = typeSwitcher(host);
  return ofType ? [...ofBranches, ofType] : ofBranches;
}

/** The selects that pick a field's branches and its type. They outlive the widget, and so keep the focus. */
export class Switchers {
  readonly #selects: HTMLSelectElement[] = [];
  #switchers: Switcher[] = [];

  constructor(private readonly host: FieldHost) {}

  update(holder: HTMLElement): void {
    this.#switchers = switchersOf(this.host);
    for (const spare of this.#selects.splice(this.#switchers.length)) spare.remove();
    for (const [position, switcher] of this.#switchers.entries()) {
      const select = this.#selects[position] ?? this.#addSelect(position);
      this.#show(select, switcher, position);
      if (select.parentNode === holder) continue;
      const previous = this.#selects[position - 1];
      if (previous) previous.after(select);
      else holder.prepend(select);
    }
  }

  #show(select: HTMLSelectElement, { labels, shown, canClear }: Switcher, position: number): void {
    const { translate } = this.host.form.session;
    const options = labels.map((label, index) => [label, `${index}`]);
    if (shown === NOTHING) options.unshift([translate('choose'), `${NOTHING}`]);
    else if (canClear) options.unshift([translate('none'), `${NOTHING}`]);
    const drawn = [...select.options].map(({ textContent, value }) => [textContent, value]);
    if (options.join() !== drawn.join())
      select.replaceChildren(...options.map(([label, value]) => new Option(label, value)));
    select.value = `${shown}`;
    select.disabled = this.host.isReadOnly;
    const label = translate('kindOf', { name: this.host.name });
    withAttributes(select, { 'aria-label': position ? `${label} ${position + 1}` : label });
  }

  #addSelect(position: number): HTMLSelectElement {
    const select = withAttributes(make('select', 'switcher'), { part: 'input select switcher' });
    select.addEventListener('change', () => {
      const index = Number(select.value);
      if (index === NOTHING) this.host.edit(clearWhole);
      else this.#switchers[position]?.pick(index);
    });
    this.#selects.push(select);
    return select;
  }
}
