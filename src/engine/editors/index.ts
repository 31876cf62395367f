import { engineSchemaOf } from '../engine-schema.js';
import type { EditorClass, EngineSchema } from '../engine-types.js';
import type { Field } from '../field.js';
import { JSONEditor } from '../json-editor.js';
import { CardsEditor } from './cards.js';
import { CheckboxEditor } from './checkbox.js';
import { chooseEditor, type EditorChoice, type EditorName } from './choose.js';
import { ColorEditor, RangeEditor, UuidEditor } from './companions.js';
import { CustomEditorHost } from './custom.js';
import { GroupEditor } from './group.js';
import { MarkupEditor } from './markup.js';
import { CheckboxSetEditor, RadioEditor } from './option-set.js';
import { PickerEditor } from './picker.js';
import { SearchEditor } from './search.js';
import { SelectEditor } from './select.js';
import { TableEditor } from './table.js';
import { TabsEditor } from './tabs.js';
import { TextEditor } from './text.js';

const EDITORS: Record<EditorName, EditorClass> = {
  text: TextEditor,
  picker: PickerEditor,
  color: ColorEditor,
  range: RangeEditor,
  uuid: UuidEditor,
  markup: MarkupEditor,
  select: SelectEditor,
  search: SearchEditor,
  radio: RadioEditor,
  checkbox: CheckboxEditor,
  checkboxSet: CheckboxSetEditor,
  group: GroupEditor,
  cards: CardsEditor,
  table: TableEditor,
  tabs: TabsEditor,
};

const PREFIX = 'schema-form:';

/** A resolver is given the schema alone, and our choice also depends on the value. */
let resolving: EditorChoice | undefined;

/** Our resolver goes before the stock ones. A page's own, added with `unshift`, then goes before ours. */
export function registerEditors(): void {
  for (const [name, editorClass] of Object.entries(EDITORS)) JSONEditor.defaults.editors[PREFIX + name] = editorClass;
  JSONEditor.defaults.resolvers.unshift(() => resolving && PREFIX + resolving[0]);
}

export interface ResolvedEditor {
  editorClass: EditorClass;
  /** What the stock classes get to see of the schema: nothing that would make them limit or change the text. */
  schema: EngineSchema;
  /** Differs whenever the editor has to be built anew. */
  look: string;
}

export function editorFor(field: Field): ResolvedEditor {
  const { place, engine } = field;
  const { shape } = place;
  const [name, format] = (resolving = chooseEditor(field));
  let editorClass: EditorClass;
  try {
    editorClass = engine.getEditorClass(engineSchemaOf(shape));
  } finally {
    resolving = undefined;
  }
  const partsOf = (nodes: readonly { id: number }[]): string => nodes.map((node) => node.id).join();
  if (editorClass !== EDITORS[name])
    return { editorClass: CustomEditorHost, schema: {}, look: `custom ${partsOf(shape.parts)} ${shape.type}` };
  if (name === 'group') return { editorClass, schema: {}, look: name };
  if (shape.type === 'array' && name !== 'checkboxSet' && name !== 'select')
    return {
      editorClass,
      schema: {},
      look: `${name} ${shape.tupleLength} ${partsOf(shape.child(shape.tupleLength).nodes)}`,
    };
  const description = field.setting.bareName ? undefined : shape.text('description');
  return {
    editorClass,
    schema: { description, format },
    look: `${name} ${format} ${shape.type} ${place.isRequired} ${partsOf(shape.parts)}`,
  };
}
