import { eachSubschema } from '../../schema/keywords.js';
import { isObject, type Json, type JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { quoted } from './names.js';
import type { Subschema } from './rule-types.js';

export const ROOT_NAME = 'The schema';

/** What to call the subschema at these steps below a named one. */
export function nameBelow(name: string, [keyword, key]: Path): string {
  if (keyword === 'properties') return `Field ${quoted(key)}`;
  if (keyword === 'definitions' || keyword === '$defs') return `Definition ${quoted(key)}`;
  const isRow = keyword === 'items' || keyword === 'prefixItems';
  if (!isRow || name.startsWith('A row')) return name;
  return `A row of ${name.charAt(0).toLowerCase()}${name.slice(1)}`;
}

export function subschemasOf(root: Json): Subschema[] {
  const found: Subschema[] = [];
  const visit = (schema: JsonObject, path: Path, name: string): void => {
    found.push({ schema, path, name });
    eachSubschema(schema, (subschema, steps) => visit(subschema, [...path, ...steps], nameBelow(name, steps)));
  };
  if (isObject(root)) visit(root, [], ROOT_NAME);
  return found;
}

export function declaresType(schema: JsonObject, type: string): boolean {
  return [schema.type].flat().includes(type);
}

/** A schema's own regular expressions, each with the steps that lead to it. */
export function patternsIn({ pattern, patternProperties }: JsonObject): { source: string; steps: string[] }[] {
  const keyPatterns = isObject(patternProperties) ? Object.keys(patternProperties) : [];
  const found = keyPatterns.map((source) => ({ source, steps: ['patternProperties', source] }));
  if (typeof pattern === 'string') found.push({ source: pattern, steps: ['pattern'] });
  return found;
}
