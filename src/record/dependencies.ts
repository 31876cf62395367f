/** json-editor's `options.dependencies`: a field applies only while other fields have certain values. */
import type { SchemaNode } from '../schema/node.js';
import { equal, isObject, own, type Json } from '../source/json.js';
import type { RecordField } from './field.js';

/** Fields that depend on each other in a circle are not followed further than this. */
const MAX_CHAIN = 8;

export function dependenciesOf(node: SchemaNode): [path: string, wanted: Json][] {
  const dependencies = own(node.keywords.options, 'dependencies');
  return isObject(dependencies) ? Object.entries(dependencies) : [];
}

function matches(value: Json | undefined, wanted: Json): boolean {
  // An untouched checkbox is absent from the record, and looks like one that is not ticked.
  if (typeof wanted === 'boolean') return wanted === (Array.isArray(value) ? value.length > 0 : Boolean(value));
  if (Array.isArray(wanted)) return wanted.some((choice) => equal(choice, value));
  return isObject(wanted)
    ? isObject(value) && Object.keys(wanted).every((key) => equal(wanted[key], own(value, key)))
    : value === wanted;
}

function target(parent: RecordField, path: string): RecordField {
  if (parent.schema.keys.has(path)) return parent.child(path);
  const steps = path.split('.');
  return steps[0] === 'root' ? parent.root.at(steps.slice(1)) : parent.at(steps);
}

export function dependenciesHold(field: RecordField, chain = 0): boolean {
  const { parent } = field;
  if (!parent || chain > MAX_CHAIN) return true;
  return field.schemaSet.nodes.every((node) =>
    node.conjuncts.every((part) =>
      dependenciesOf(part).every(([path, wanted]) => {
        const other = target(parent, path);
        return matches(other.value, wanted) && dependenciesHold(other, chain + 1);
      }),
    ),
  );
}

/** Whether a field is part of the form as the record now stands. */
export function applies(field: RecordField): boolean {
  const { parent, step } = field;
  return !parent || (dependenciesHold(field) && !(typeof step === 'string' && parent.schema.dormantKeys.has(step)));
}
