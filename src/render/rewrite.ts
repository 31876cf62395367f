/** Rewrites a template so that it reports its position, and passes each value and marker through an internal helper. */
import Handlebars from 'handlebars';
import { RenderError } from './error.js';
import { withMarkerCalls, type MarkerCalls } from './markers.js';

type Node = hbs.AST.Node;
type Location = hbs.AST.SourceLocation;

const MARKER_CALLS: MarkerCalls = {
  begin: (kind, path) => `{{#__begin "${kind}"}}${path}{{/__begin}}`,
  end: (kind) => `{{{__end "${kind}"}}}`,
};

/** The built-in helpers that a block with no argument calls. Under any other name, it reads a field. */
const BLOCKS_WITHOUT_ARGUMENTS = ['no_empty_lines', 'each', 'if', 'unless', 'with'];
/** The other built-in helpers whose names a field may well have. */
const LIKELY_FIELDS = /^(children|literal|filename|indent|join|json|set|get|param\w+|require\w+)$/;

function pathNode(name: string, loc: Location): object {
  return { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
}

function literalNode(type: 'String' | 'Number' | 'Boolean', value: unknown, loc: Location): object {
  return { type: `${type}Literal`, value, original: value, loc };
}

function callNode(helper: string, params: object[], loc: Location): Node {
  const strip = { open: false, close: false };
  return { type: 'MustacheStatement', path: pathNode(helper, loc), params, escaped: false, strip, loc } as Node;
}

/** What a `{{…}}` evaluates. With no argument, `{{filename}}` is a field, unless a custom helper has that name. */
function expressionOf(mustache: hbs.AST.MustacheStatement, isCustomHelper: (name: string) => boolean): object {
  const { path, params, hash, loc } = mustache;
  const name = String((path as hbs.AST.PathExpression).original);
  const isCall = params.length > 0 || hash || isCustomHelper(name);
  if (isCall) return { type: 'SubExpression', path, params, hash, loc };
  // A literal, as in {{"a b"}}, names a field too.
  return path.type === 'PathExpression' ? path : pathNode(name, loc);
}

/** Gives a `foreach` block a third parameter, `data`. */
function declareDataParameter(program: hbs.AST.Program): void {
  const [item = '__item', index = '__index'] = program.blockParams ?? [];
  program.blockParams = [item, index, 'data'];
}

function readsField(
  { path, params, hash }: hbs.AST.BlockStatement,
  isCustomHelper: (name: string) => boolean,
): boolean {
  const isHelper = isCustomHelper(path.original) || BLOCKS_WITHOUT_ARGUMENTS.includes(path.original);
  return path.type === 'PathExpression' && !path.data && !params.length && !hash && !isHelper;
}

/** A block that is shown for a field, after a call that notes whether there is such a field. */
function fieldBlock(block: hbs.AST.BlockStatement): Node[] {
  const { path, program, loc } = block;
  // With `./` before it, Handlebars does not look for a helper of the name.
  if (LIKELY_FIELDS.test(path.original)) path.original = `./${path.original}`;
  const name = literalNode('String', path.parts.join('.'), loc);
  return program ? [callNode('__block', [name, { ...path }], loc), block] : [block];
}

function rewrite(program: hbs.AST.Program | undefined, file: string, isCustomHelper: (name: string) => boolean): void {
  if (!program) return;
  // Compiling trims white space once more, and would expect the block of an `else if` to be the first statement.
  Reflect.deleteProperty(program, 'chained');
  program.body = program.body.flatMap((statement): Node[] => {
    const { type, loc } = statement;
    if (type === 'ContentStatement' || type === 'CommentStatement') return [statement];
    const position = [literalNode('String', file, loc), literalNode('Number', loc.start.line, loc)];
    const reportPosition = callNode('__at', position, loc);
    if (type === 'MustacheStatement') {
      const mustache = statement as hbs.AST.MustacheStatement;
      const helper = mustache.params.length || mustache.hash ? (mustache.path as hbs.AST.PathExpression).original : '';
      const params = [
        expressionOf(mustache, isCustomHelper),
        literalNode('Boolean', mustache.escaped, loc),
        literalNode('String', helper, loc),
      ];
      return [reportPosition, callNode('__value', params, loc)];
    }
    const block = statement as Partial<hbs.AST.BlockStatement>;
    if (block.path?.original === 'foreach' && block.program) declareDataParameter(block.program);
    rewrite(block.program, file, isCustomHelper);
    rewrite(block.inverse, file, isCustomHelper);
    if (type !== 'BlockStatement' || !readsField(block as hbs.AST.BlockStatement, isCustomHelper))
      return [reportPosition, statement];
    return [reportPosition, ...fieldBlock(block as hbs.AST.BlockStatement)];
  });
}

/** Handlebars' own errors have a `lineNumber`. Those of its generated parser only have it in their message. */
type HandlebarsError = Error & { lineNumber?: number };

/** Such as ` - 3:12`. */
const POSITION_SUFFIX = / - \d+:\d+$/;

function describeSyntaxError({ message, lineNumber }: HandlebarsError): string {
  const detail = message.split('\n').at(-1) ?? '';
  if (detail.includes("got 'EOF'")) return 'A block or a tag is never closed.';
  if (lineNumber) return `${detail.replace(POSITION_SUFFIX, '')}.`;
  return 'A tag here cannot be read. Check its braces, quotes and spaces.';
}

function lineOf({ message, lineNumber }: HandlebarsError): number {
  return lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
}

export function parseTemplate(
  file: string,
  source: string,
  isCustomHelper: (name: string) => boolean,
): hbs.AST.Program {
  try {
    const program = Handlebars.parse(withMarkerCalls(source, MARKER_CALLS));
    rewrite(program, file, isCustomHelper);
    return program;
  } catch (caught) {
    const error = caught as HandlebarsError;
    throw new RenderError(file, lineOf(error), describeSyntaxError(error), error);
  }
}
