import { english } from '../../locales/wording.js';
import { Place } from '../../record/place.js';
import { compileBuiltIn } from '../../record/template.js';
import { Outline } from '../../schema/outline.js';
import { toPointer } from '../../source/path.js';
import { Assertions } from '../../validate/assertions.js';
import { Checker } from '../../validate/checker.js';
import { Examiner } from '../../validate/examiner.js';
import { loadJudge } from '../../validate/judge.js';
import { guardPatterns } from '../../validate/patterns/guard.js';
import type { BuiltInRule } from '../context.js';
import { quoted } from '../names.js';

/** Some formats take quadratic time. */
const LONGEST_DEFAULT = 5000;

export const defaultInvalid: BuiltInRule = {
  id: 'default-invalid',
  severity: 'warning',
  summary: 'Each default fits its own field.',
  async check(context) {
    const { subschemas, patterns } = context;
    const fields = subschemas.filter(
      ({ schema }) => schema.default !== undefined && JSON.stringify(schema.default).length <= LONGEST_DEFAULT,
    );
    const graph = fields.length ? await context.soundGraph() : undefined;
    if (!graph) return [];
    // No pattern is trusted here. One whose answer cannot be told within the budget passes.
    const judge = guardPatterns(
      await loadJudge(),
      graph.nodes,
      (source) => (text) => patterns.matches(source, text) ?? true,
    );
    const examiner = new Examiner(new Assertions(judge, () => true));
    const outline = new Outline(graph.root, examiner.fits);
    const checker = new Checker({ examiner, outline }, compileBuiltIn, english);
    const nodes = new Map(graph.nodes.map((node) => [node.pointer, node]));

    return fields.flatMap(({ schema: { default: value = null, enumSource }, path, name }) => {
      const node = nodes.get(`#${toPointer(path)}`);
      if (!node || enumSource || examiner.fits(node, value)) return [];
      const [error] = checker.check(Place.root(outline.slotOf([node]), { value }));
      return {
        path: [...path, 'default'],
        message: `${name} has the default ${quoted(value)}, which it rejects${error ? ` (${error.message.replace(/\.$/, '')})` : ''}. Change or remove the default.`,
      };
    });
  },
};
