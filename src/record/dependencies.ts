/** json-editor's `options.dependencies`: a field applies only while other fields have certain values. */
import type { SchemaNode } from '../schema/node.js';
import { equal, isObject, own, type Json } from '../source/json.js';
import type { RecordField } from './field.js';

/** A chain of dependencies is followed only this far, since it may be a cycle. */
const MAX_CHAIN = 8;

export function dependenciesOf(node: SchemaNode): [path: string, wanted: Json][] {
  const dependencies = own(node.keywords.options, 'dependencies');
  return isObject(dependencies) ? Object.entries(dependencies) : [];
}

/** @deferred */
function matches(value: Json | undefined, wanted: Json): boolean {
  if (typeof wanted === 'boolean') {
    // An untouched checkbox is absent from the record, and looks like one that is not ticked.
    const isSet = Array.isArray(value) ? value.length > 0 : Boolean(value);
    return wanted === isSet;
  }
  if (Array.isArray(wanted)) return wanted.some((choice) => equal(choice, value));
  if (!isObject(wanted)) return value === wanted;
  return isObject(value) && Object.keys(wanted).every((key) => equal(wanted[key], own(value, key)));
}

/** The field that a dependency names: a sibling's key, or a dotted path from the parent or from `root`. @deferred */
function fieldNamed(parent: RecordField, path: string): RecordField {
  if (parent.schema.keys.has(path)) return parent.child(path);
  const steps = path.split('.');
  return steps[0] === 'root' ? parent.root.at(steps.slice(1)) : parent.at(steps);
}

/** Whether the fields that this one depends on have the wanted values, and their own dependencies hold too. */
export function dependenciesHold(field: RecordField, chain = 0): boolean {
  const { parent } = field;
  if (!parent || chain > MAX_CHAIN) return true;
  const holds = ([path, wanted]: [string, Json]): boolean => {
    const other = fieldNamed(parent, path);
    return matches(other.value, wanted) && dependenciesHold(other, chain + 1);
  };
  return field.schemaSet.nodes.every((node) => node.conjuncts.every((part) => dependenciesOf(part).every(holds)));
}

/** Whether a field is part of the form for the current record. */
export function applies(field: RecordField): boolean {
  const { parent, step } = field;
  if (!parent) return true;
  if (!dependenciesHold(field)) return false;
  const isDormant = typeof step === 'string' && parent.schema.dormantKeys.has(step);
  return !isDormant;
}
