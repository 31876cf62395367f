import { engineSchemaOf } from '../../engine/engine-schema.js';
import type { EditorClass, EngineSchema } from '../../engine/engine-types.js';
import { JSONEditor } from '../../engine/json-editor.js';
import { chooseEditor, type EditorChoice, type EditorName } from '../../present/field-kinds.js';
import type { FieldHost } from './field/field-host.js';
import { CardsEditor } from './layouts/cards.js';
import { GroupEditor } from './layouts/group.js';
import { TableEditor } from './layouts/table.js';
import { TabsEditor } from './layouts/tabs.js';
import { CheckboxEditor } from './widgets/checkbox.js';
import { ColorEditor, RangeEditor, UuidEditor } from './widgets/companions.js';
import { CustomEditorHost } from './widgets/custom.js';
import { MarkupEditor } from './widgets/markup.js';
import { CheckboxSetEditor, RadioEditor } from './widgets/option-set.js';
import { PickerEditor } from './widgets/picker.js';
import { SearchEditor } from './widgets/search.js';
import { SelectEditor } from './widgets/select.js';
import { TextEditor } from './widgets/text.js';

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
  signature: string;
}

export function editorFor(host: FieldHost): ResolvedEditor {
  const { field, engine } = host;
  const { schema } = field;
  const [name, format] = (resolving = chooseEditor(host));
  let editorClass: EditorClass;
  try {
    editorClass = engine.getEditorClass(engineSchemaOf(schema));
  } finally {
    resolving = undefined;
  }
  const partsOf = (nodes: readonly { id: number }[]): string => nodes.map((node) => node.id).join();
  if (editorClass !== EDITORS[name])
    return { editorClass: CustomEditorHost, schema: {}, signature: `custom ${partsOf(schema.parts)} ${schema.type}` };
  if (name === 'group') return { editorClass, schema: {}, signature: name };
  if (schema.type === 'array' && name !== 'checkboxSet' && name !== 'select')
    return {
      editorClass,
      schema: {},
      signature: `${name} ${schema.tupleLength} ${partsOf(schema.child(schema.tupleLength).nodes)}`,
    };
  const description = host.setting.bareName ? undefined : schema.text('description');
  return {
    editorClass,
    schema: { description, format },
    signature: `${name} ${format} ${schema.type} ${field.isRequired} ${partsOf(schema.parts)}`,
  };
}
