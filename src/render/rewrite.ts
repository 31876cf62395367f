/** Rewrites a template so that it tells where it is, and passes each value and marker through a helper of ours. */
import Handlebars from 'handlebars';
import { RenderError } from './error.js';

type Node = hbs.AST.Node;

/** A marker has its line to itself, but for the tags of blocks. */
const MARKER =
  /^([ \t]*(?:\{\{~?[#/][^{}\n]*\}\}[ \t]*)*)### (?:(FILE)(?:[ \t]+(.*?))?|(CONSOLE)|\/(FILE|CONSOLE))[ \t]*((?:\{\{~?\/(?:each|foreach)~?\}\})*)(?=\r?$)/gm;

export function hasFileMarker(source: string): boolean {
  return [...source.matchAll(MARKER)].some(([, , file]) => file);
}

function withMarkerCalls(source: string): string {
  return source.replace(
    MARKER,
    (_, before: string, file?: string, path = '', console?: string, closed?: string, after = '') =>
      closed
        ? `${before}{{{__end "${closed}"}}}${after}`
        : `${before}{{#__begin "${file ?? console}"}}${path}{{/__begin}}${after}`,
  );
}

function call(helper: string, params: object[], { loc }: Node): Node {
  const path = { type: 'PathExpression', data: false, depth: 0, parts: [helper], original: helper, loc };
  return { type: 'MustacheStatement', path, params, escaped: false, strip: { open: false, close: false }, loc } as Node;
}

const literal = (type: 'String' | 'Number' | 'Boolean', value: unknown, { loc }: Node): object => ({
  type: `${type}Literal`,
  value,
  original: value,
  loc,
});

/** With no argument, `{{filename}}` is a field of the record, unless the user has a helper of that name. */
function valueOf(
  { path, params, hash, loc }: hbs.AST.MustacheStatement,
  isUsersHelper: (name: string) => boolean,
): object {
  const name = String((path as hbs.AST.PathExpression).original);
  if (params.length || hash || isUsersHelper(name)) return { type: 'SubExpression', path, params, hash, loc };
  return path.type === 'PathExpression'
    ? path
    : { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
}

function rewrite(program: hbs.AST.Program | undefined, file: string, isUsersHelper: (name: string) => boolean): void {
  if (!program) return;
  // Compiling trims blanks once more, and would expect the block of an `else if` to come first.
  Reflect.deleteProperty(program, 'chained');
  program.body = program.body.flatMap((statement): Node[] => {
    if (statement.type === 'ContentStatement' || statement.type === 'CommentStatement') return [statement];
    const at = call(
      '__at',
      [literal('String', file, statement), literal('Number', statement.loc.start.line, statement)],
      statement,
    );
    if (statement.type === 'MustacheStatement') {
      const mustache = statement as hbs.AST.MustacheStatement;
      return [
        at,
        call('__value', [valueOf(mustache, isUsersHelper), literal('Boolean', mustache.escaped, statement)], statement),
      ];
    }
    const block = statement as Partial<hbs.AST.BlockStatement>;
    if (block.path?.original === 'foreach' && block.program) {
      const [item = '__item', index = '__index'] = block.program.blockParams ?? [];
      block.program.blockParams = [item, index, 'data'];
    }
    rewrite(block.program, file, isUsersHelper);
    rewrite(block.inverse, file, isUsersHelper);
    return [at, statement];
  });
}

function syntaxError(error: Error & { lineNumber?: number }, file: string): RenderError {
  const line = error.lineNumber ?? Number(/line (\d+)/.exec(error.message)?.[1] ?? 1);
  const detail = error.message.split('\n').at(-1) ?? '';
  const cause = /got 'EOF'/.test(detail)
    ? 'A block or a tag is never closed.'
    : error.lineNumber
      ? `${detail.replace(/ - \d+:\d+$/, '')}.`
      : 'A tag here cannot be read. Check its braces, quotes and blanks.';
  return new RenderError(file, line, cause, error);
}

export function parseTemplate(file: string, source: string, isUsersHelper: (name: string) => boolean): hbs.AST.Program {
  try {
    const program = Handlebars.parse(withMarkerCalls(source));
    rewrite(program, file, isUsersHelper);
    return program;
  } catch (error) {
    throw syntaxError(error as Error, file);
  }
}
