import { firstInput, focusedIn, make } from '../../../../dom/elements.js';
import { isShown, SectionIndex, sectionsOf, type Section } from '../../../../hints/sections.js';
import { sectionTexts } from '../../../../locales/features/sections.js';
import { headerOf } from '../../../../present/header.js';
import type { RecordField } from '../../../../record/field.js';
import type { PageLayout } from '../../../../schema/hints/form-hints.js';
import { toPointer, type Path, type Step } from '../../../../source/path.js';
import type { FieldHost } from '../../field/field-host.js';
import { GroupLayout } from '../group.js';
import { setChildren, Steps, Tabs, type Navigation } from './navigation.js';
import { Panel } from './panel.js';
import { sectionsStyles } from './sections.styles.js';

/** When a step is left, up to this many of its errors come into view. */
const MOST_ERRORS_DUE = 100;

/** The id of each session's open panel at the root. It outlasts a change of language or of mode. */
const openAtRoot = new WeakMap<object, string>();

function layoutOf({ parent, schemaSet }: RecordField): PageLayout {
  const { layout, sections } = schemaSet.tree.hints;
  const isByFormat = parent !== undefined || (layout === 'page' && !sections.length);
  return isByFormat ? 'tabs' : layout;
}

/** A group in sections, tabs or steps. The fields that are in no section are drawn as any group's are. */
export default class SectionsLayout extends GroupLayout {
  static override readonly styles = [...GroupLayout.styles, sectionsStyles];

  readonly #layout = layoutOf(this.field);
  readonly #container = make('div', 'body sections');
  readonly #others = new Panel('others');
  readonly #panels = new Map<string, Panel>();
  readonly #navigation = this.#createNavigation();
  #index = new SectionIndex([]);
  #openId = this.field.parent ? undefined : openAtRoot.get(this.session);
  /** The panels that have something to show, in order. */
  #listed: Panel[] = [];

  override destroy(): void {
    this.host.drawsElsewhere = undefined;
    for (const panel of this.#panels.values()) panel.destroy();
    super.destroy();
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.#container.hidden = this.body.hidden;
  }

  /** It is called whenever the shown errors change. */
  override showNotes(): void {
    super.showNotes();
    if (this.#listed.length) this.#showPanels(false);
  }

  protected override buildBody(): void {
    this.host.drawsElsewhere = (member) => this.#drawsElsewhere(member);
    this.#container.dataset.sections = this.#layout;
    this.body.replaceWith(this.#container);
    this.#others.element.append(this.body);
    super.buildBody();
  }

  protected override showBody(isReplaced: boolean): void {
    this.#index = new SectionIndex(sectionsOf(this.field));
    this.#showPanels(true);
    super.showBody(isReplaced);
  }

  protected override findMember(step: Step, path: Path, reveal: boolean): HTMLElement | undefined {
    const target = this.#standInFor(path) ?? path;
    const panel = this.#panelAt(target);
    if (reveal) this.#open(panel);
    if (panel.element.parentNode !== this.#container) {
      return this.#listed.includes(panel) ? this.#navigation?.buttonOf(panel) : undefined;
    }
    if (panel === this.#others) return super.findMember(step, path, reveal);
    const ownPath = target.slice(0, this.#index.namedLength(target));
    return panel.fields?.memberAt(ownPath, reveal)?.find(target, reveal);
  }

  protected override ownTarget(): HTMLElement | undefined {
    return firstInput(this.#container);
  }

  #createNavigation(): Navigation | undefined {
    if (this.#layout === 'page') return undefined;
    const Class = this.#layout === 'tabs' ? Tabs : Steps;
    return new Class(this.session.translate, (panel) => this.#goTo(panel));
  }

  #drawsElsewhere(member: FieldHost): boolean {
    const isInSection = member.options.isPlaced === true && member.parent === this.host;
    if (isInSection) return false;
    return this.#index.names(member.pointer) || this.#index.isEmptied(member.field);
  }

  /** For a group whose fields are all in sections, the first of them. An error of its own brings the group back. */
  #standInFor(path: Path): Path | undefined {
    const first = this.#index.firstWithin(path);
    if (!first) return undefined;
    const group = this.session.store.root.at(path);
    const hasOwnError = group.value !== undefined && this.session.errors.shown.at(toPointer(path)).length > 0;
    return this.#index.isEmptied(group) && !hasOwnError ? first : undefined;
  }

  #panelAt(path: Path): Panel {
    const section = this.#index.sections[this.#index.indexOf(path) ?? -1];
    return section ? this.#panelOf(section) : this.#others;
  }

  #panelOf({ id, hint }: Section): Panel {
    let panel = this.#panels.get(id);
    if (!panel) {
      panel = new Panel(id, hint?.text ? this.theme.getDescription(hint.text) : undefined);
      // A group has a heading of its own.
      panel.heading.hidden = !hint;
      this.#panels.set(id, panel);
    }
    return panel;
  }

  #panelOfError({ path }: { path: Path }): Panel | undefined {
    const isOwnError = path.length === this.host.path.length;
    return isOwnError ? undefined : this.#panelAt(this.#standInFor(path) ?? path);
  }

  /** A person goes to another panel. Nothing stops them, but the step that they leave shows what it lacks. */
  #goTo(panel: Panel): void {
    const left = this.#listed.find(({ id }) => id === this.#openId);
    this.#open(panel);
    if (this.#layout !== 'steps' || left === panel) return;
    const { errors } = this.session;
    const unseen = errors.all.filter((error) => this.#panelOfError(error) === left);
    for (const { path } of unseen.slice(0, MOST_ERRORS_DUE)) errors.leave(path);
  }

  #open(panel: Panel): void {
    if (panel.id === this.#openId) return;
    this.#openId = panel.id;
    if (!this.field.parent) openAtRoot.set(this.session, panel.id);
    this.form.scheduler.renewBudget();
    this.#showPanels(true);
  }

  #countErrors(): void {
    for (const panel of [this.#others, ...this.#panels.values()]) panel.errorCount = 0;
    for (const error of this.session.errors.shown.at(this.host.pointer, true)) {
      const panel = this.#panelOfError(error);
      if (panel) panel.errorCount++;
    }
  }

  #hasOtherFields(): boolean {
    const { field } = this;
    // A key that is emptied stays until it is removed.
    if (field.schema.takesFreeKeys || field.extraKeys.length || focusedIn(this.body)) return true;
    for (const key of field.schema.keys) {
      if (this.#index.staysInGroup(field.child(key))) return true;
    }
    return false;
  }

  #listPanels(): Panel[] {
    const { root } = this.session.store;
    const { sections } = this.#index;
    const panels: Panel[] = [];
    for (const section of sections) {
      const panel = this.#panelOf(section);
      const hasContent = section.paths.some((path) => isShown(root.at(path)));
      if (!hasContent && !panel.errorCount && !focusedIn(panel.element)) continue;
      if (section.hint) {
        panel.setTitle(section.hint.title);
      } else {
        const field = root.at(section.paths[0] as Path);
        panel.setTitle(headerOf(field, this.session), field.schema.titleMarkup);
      }
      panels.push(panel);
    }
    const isHinted = sections[0]?.hint !== undefined;
    this.#others.setTitle(sectionTexts(this.session.translate)(isHinted ? 'otherFields' : 'general'));
    this.#others.heading.hidden = !panels.length;
    if (panels.length && !this.#others.errorCount && !this.#hasOtherFields()) return panels;
    return isHinted ? [...panels, this.#others] : [this.#others, ...panels];
  }

  /** Without `redraws`, only the errors have changed, and the fields that are drawn stay as they are. */
  #showPanels(redraws: boolean): void {
    const formerPosition = this.#listed.findIndex(({ id }) => id === this.#openId);
    this.#countErrors();
    const listed = this.#listPanels();
    const nearest = listed[Math.max(0, formerPosition)] ?? (listed.at(-1) as Panel);
    const open = listed.find(({ id }) => id === this.#openId) ?? nearest;
    this.#listed = listed;
    this.#openId = open.id;

    const navigation = listed.length > 1 && !this.form.scheduler.isPrinting ? this.#navigation : undefined;
    const shown = navigation ? [open] : listed;
    navigation?.update(listed, open);
    const children = [navigation?.bar, ...shown.map(({ element }) => element), navigation?.footer];
    setChildren(
      this.#container,
      children.filter((child) => child !== undefined),
    );
    this.#drawFields(new Set(shown), redraws);
  }

  /** A panel's fields are drawn when it is first shown, and kept up to date from then on. */
  #drawFields(shown: Set<Panel>, redraws: boolean): void {
    const gone = new Map(this.#panels);
    for (const section of this.#index.sections) {
      const panel = this.#panelOf(section);
      gone.delete(section.id);
      if (panel.fields ? redraws : shown.has(panel)) panel.draw(this.host, section);
    }
    for (const [id, panel] of gone) {
      panel.destroy();
      this.#panels.delete(id);
    }
  }
}
