import { RecordField } from '../../record/field.js';
import { digitsAt } from '../../source/exact-value.js';
import { own, type Json } from '../../source/json.js';
import { toPointer, valueAt } from '../../source/path.js';
import { prepareLoadedSchema } from '../../validate/prepare.js';
import { Validator } from '../../validate/validator.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { quoted } from '../analysis/names.js';
import type { Subschema } from '../analysis/rule-types.js';

/** Some formats take quadratic time. */
const MAX_DEFAULT_LENGTH = 5000;

function hasDefaultToCheck({ schema }: Subschema): boolean {
  return schema.default !== undefined && JSON.stringify(schema.default).length <= MAX_DEFAULT_LENGTH;
}

/** Many tools write `default: null` for an optional field that has none, and the form takes it so. */
function meansNoDefault({ schema, path }: Subschema, root: Json): boolean {
  if (schema.default !== null || !path.length) return false;
  const required = path.at(-2) === 'properties' ? own(valueAt(root, path.slice(0, -2)), 'required') : undefined;
  return !Array.isArray(required) || !required.includes(path.at(-1) as string);
}

export const defaultInvalid: BuiltInRule = {
  id: 'default-invalid',
  severity: 'warning',
  summary: 'Each default fits its own field.',
  async check(context) {
    const { subschemas } = context;
    const fields = subschemas.filter(hasDefaultToCheck).filter((field) => !meansNoDefault(field, context.schema));
    const graph = fields.length ? await context.usableSchema() : undefined;
    if (!graph) return [];
    const prepared = await prepareLoadedSchema(graph);
    const { evaluator, tree } = prepared;
    const validator = new Validator(prepared);
    const nodes = new Map(graph.nodes.map((node) => [node.pointer, node]));

    return fields.flatMap(({ schema, path, name }) => {
      const { default: value = null, enumSource } = schema;
      const digits = digitsAt(schema, 'default');
      const node = nodes.get(`#${toPointer(path)}`);
      if (!node || enumSource || !evaluator.evaluateRecord(node, value, Infinity, digits)) return [];
      const [error] = validator.validate(RecordField.root(tree.schemaSetOf([node]), { value, digits }));
      const reason = error ? ` (${error.message.replace(/\.$/, '')})` : '';
      return {
        path: [...path, 'default'],
        message: `${name} has the default ${quoted(value)}, which it rejects${reason}. Change or remove the default.`,
      };
    });
  },
};
