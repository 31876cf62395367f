import { html, nothing, type TemplateResult } from 'lit';
import type { BuilderField } from '../../builder/field.js';
import type { Result } from '../../lint/run.js';
import { settingTexts } from '../../locales/features/builder-settings.js';
import { builderTexts } from '../../locales/features/builder.js';
import { lintTexts } from '../../locales/features/lint.js';
import type { Translate } from '../../locales/translate.js';
import { startsWith } from '../../source/path.js';
import type { LintProperties } from '../schema-lint/properties.js';
import { renderButton } from '../shared/buttons.js';
import { iconPart } from '../shared/icon.js';
import type { FieldActions } from './actions.js';
import { startDrag } from './drag.js';
import { renderFieldButtons } from './field-buttons.js';
import { PlacedFindings } from './placed-findings.js';
import { kindLabel } from './settings/kind-label.js';
import type { Workspace } from './workspace.js';

/** In a schema of more fields than this, the groups start folded. */
const MOST_UNFOLDED = 150;
const FINDINGS_PER_FIELD = 4;
const FINDINGS_OF_OPEN_FIELD = 150;
const ARROWS: Record<string, -1 | 1> = { ArrowUp: -1, ArrowDown: 1 };

/** The fields as rows, each with its findings. The open one has its settings below it. */
export class FieldList {
  /** The groups that a person has folded or unfolded, by id. */
  readonly #unfolded = new Map<string, boolean>();
  #isLong = false;
  readonly #findings: PlacedFindings;

  constructor(
    private readonly host: LintProperties,
    private readonly workspace: Workspace,
    private readonly actions: FieldActions,
    private readonly settings: HTMLElement,
  ) {
    this.#findings = new PlacedFindings(host);
  }

  get #translate(): Translate {
    return this.host.localization.translate;
  }

  render(root: BuilderField, results: readonly Result[]): TemplateResult {
    this.#isLong = root.descendants().length > MOST_UNFOLDED;
    this.#findings.update(this.#rowsOf(root), results, this.workspace.revision);
    return html`<div class="fields" part="fields">${this.#renderField(root)}</div>`;
  }

  #isUnfolded(field: BuilderField): boolean {
    const open = this.workspace.openField;
    const holdsOpenField = open !== undefined && open !== field && startsWith(open.keys, field.keys);
    if (!field.parent || holdsOpenField) return true;
    return field.holder !== undefined && (this.#unfolded.get(field.id) ?? !(this.#isLong || field.isShared));
  }

  #rowsOf(field: BuilderField): BuilderField[] {
    return [field, ...(this.#isUnfolded(field) ? field.children.flatMap((child) => this.#rowsOf(child)) : [])];
  }

  #renderField(field: BuilderField): TemplateResult {
    const { workspace, actions } = this;
    const isOpen = field === workspace.openField;
    const buttons =
      isOpen && field.parent
        ? renderFieldButtons(field, workspace.root as BuilderField, actions, this.#translate)
        : nothing;
    return html`<div class="card ${isOpen ? 'open' : ''}" part="field">
        ${this.#renderRow(field, isOpen)} ${this.#renderFindings(field)}
        ${isOpen ? html`<div class="settings">${this.settings}${buttons}</div>` : nothing}
      </div>
      ${this.#isUnfolded(field) ? this.#renderMembers(field) : nothing}`;
  }

  #renderRow(field: BuilderField, isOpen: boolean): TemplateResult {
    const text = builderTexts(this.#translate);
    const { parent, title, kind, isRequired } = field;
    const kindText = parent ? kindLabel(kind, text) : text('builderWhole');
    const required = parent && isRequired ? ` · ${settingTexts(text)('settingRequired')}` : '';
    return html`<div class="row ${parent ? '' : 'whole'}" .field=${field}>
      ${parent ? this.#renderHandle(field) : nothing}
      <button
        type="button"
        class="name"
        aria-expanded=${isOpen}
        @click=${() => this.workspace.choose(isOpen ? undefined : field)}
      >
        <bdi>${title || text(parent ? 'blank' : 'builderUntitled')}</bdi>
        <span class="kind">${kindText}${required}</span>
      </button>
      ${parent && field.holder ? this.#renderFold(field) : nothing}
    </div>`;
  }

  #renderHandle(field: BuilderField): TemplateResult {
    const label = builderTexts(this.#translate)('builderDrag', { name: field.title });
    const onKey = (event: KeyboardEvent): void => {
      const direction = ARROWS[event.key];
      if (!direction) return;
      event.preventDefault();
      this.actions.shift(field, direction, '.handle');
    };
    return html`<button
      type="button"
      class="icon-button handle"
      part="icon-button"
      title=${label}
      aria-label=${label}
      @keydown=${onKey}
      @pointerdown=${(event: PointerEvent) => startDrag(event, field, this.actions)}
    >
      ${iconPart('drag')}
    </button>`;
  }

  #renderFold(field: BuilderField): TemplateResult {
    const label = builderTexts(this.#translate)('builderFieldsOf', { name: field.title });
    const isUnfolded = this.#isUnfolded(field);
    const toggle = (): void => {
      this.#unfolded.set(field.id, !isUnfolded);
      if (this.#isUnfolded(field) === isUnfolded) this.workspace.choose(undefined);
      this.host.requestUpdate();
    };
    return html`<button
      type="button"
      class="icon-button fold"
      part="icon-button"
      title=${label}
      aria-label=${label}
      aria-expanded=${isUnfolded}
      @click=${toggle}
    >
      ${iconPart('open')}
    </button>`;
  }

  #renderFindings(field: BuilderField): unknown {
    const text = lintTexts(this.#translate);
    const all = this.#findings.at(field);
    const listed = all.slice(0, field === this.workspace.openField ? FINDINGS_OF_OPEN_FIELD : FINDINGS_PER_FIELD);
    const showAll = html`<button type="button" class="more" @click=${() => this.workspace.choose(field)}>
      ${text('showMore', { count: all.length - listed.length })}
    </button>`;
    const items = listed.map(
      ({ severity, message }) =>
        html`<p class="finding ${severity}" part="finding">
          <strong>${text(severity === 'error' ? 'lintError' : 'lintWarning')}</strong> <bdi lang="en">${message}</bdi>
        </p>`,
    );
    return [items, listed.length === FINDINGS_PER_FIELD && all.length > listed.length ? showAll : nothing];
  }

  #renderMembers(group: BuilderField): TemplateResult {
    const text = builderTexts(this.#translate);
    const label = group.parent ? text('builderAddTo', { name: group.title }) : text('addKey');
    const isEmptyForm = !group.parent && !group.children.length;
    return html`<div class="members ${group.parent ? 'inner' : ''}">
      ${group.parent && group.isShared ? html`<p class="hint">${text('builderShared')}</p>` : nothing}
      ${isEmptyForm ? html`<p class="hint">${text('builderEmpty')}</p>` : nothing}
      ${
        group.children.length
          ? html`<ul>
              ${group.children.map((child) => html`<li>${this.#renderField(child)}</li>`)}
            </ul>`
          : nothing
      }
      <div class="adder" .field=${group}>
        ${renderButton(label, () => this.actions.add(group), { icon: 'add', isPrimary: !group.parent })}
      </div>
    </div>`;
  }
}
