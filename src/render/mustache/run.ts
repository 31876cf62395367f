/** Mustache as OpenAPI Generator's templates use it. The library parses, and the values go through our own escaping. */
import { listOf, memberOf } from '../helpers/helper.js';
import { camelCase, pascalCase, snakeCase } from '../helpers/names.js';
import type { Output, MarkedSection } from '../output.js';
import { textOf } from '../values.js';
import type { Warnings } from '../warnings.js';
import { MARKER_CALL, type MustacheTemplates, type Parsed, type Token } from './templates.js';

interface Scope {
  value: unknown;
  outer?: Scope;
  /** `-first`, `-last` and `-index`, in a list. */
  loop?: Record<string, unknown> | undefined;
}

type Change = (text: string) => string;

/** These change each letter by itself, so they apply to each text and value before it is escaped. */
const LETTER_LAMBDAS = new Map<string, Change>([
  ['lambda.lowercase', (text) => text.toLowerCase()],
  ['lambda.uppercase', (text) => text.toUpperCase()],
]);
/** These make one name of their whole block. */
const NAME_LAMBDAS = new Map<string, Change>([
  ['lambda.camelcase', camelCase],
  ['lambda.pascalcase', pascalCase],
  ['lambda.snakecase', snakeCase],
]);

function lookUp(name: string, scope: Scope): unknown {
  const [first = '', ...rest] = name === '.' ? ['this'] : name.split('.');
  let value = first === 'this' ? scope.value : undefined;
  for (let around: Scope | undefined = scope; around && value === undefined; around = around.outer) {
    value = memberOf(around.loop, first) ?? memberOf(around.value, first);
  }
  return rest.reduce(memberOf, value);
}

/** As in OpenAPI Generator, 0 is a value. */
function itemsOf(value: unknown): unknown[] {
  return value === false || value === '' ? [] : listOf(value);
}

export class MustacheRun {
  /** The letter lambda that the current tag stands in. */
  #changeLetters: Change | undefined;

  constructor(
    private readonly templates: MustacheTemplates,
    private readonly output: Output,
    private readonly warnings: Warnings,
  ) {}

  /** A name that the model lacks is looked for in `globals`. */
  render(file: string, model: unknown, globals: object): string {
    const parsed = this.templates.parsed(file);
    return this.#renderAll(parsed.tokens, parsed, { value: model, outer: { value: globals } });
  }

  #renderAll(tokens: Token[], parsed: Parsed, scope: Scope): string {
    return tokens.map((token) => this.#renderToken(token, parsed, scope)).join('');
  }

  #renderToken(token: Token, parsed: Parsed, scope: Scope): string {
    const [type, name, start, , inner] = token;
    if (type === 'text') return this.#changeLetters?.(name) ?? name;
    const { line } = parsed.lines.positionAt(start);
    this.output.position = { file: parsed.file, line };

    const renderInner = (innerScope = scope): string => this.#renderAll(inner as Token[], parsed, innerScope);
    const marker = MARKER_CALL.exec(name)?.[1] as MarkedSection['kind'] | undefined;
    if (marker) return type === '#' ? this.output.begin(marker, renderInner) : this.output.end(marker);
    if (type === '#') return this.#renderSection(name, scope, renderInner);
    if (type === '^') return itemsOf(lookUp(name, scope)).length ? '' : renderInner();
    if (type === '>') return this.#renderPartial(token, parsed, scope);
    // What is left is a variable, a comment or a change of delimiters.
    if (type !== 'name' && type !== '&') return '';
    const found = lookUp(name, scope);
    const value = this.#changeLetters ? this.#changeLetters(textOf(found)) : found;
    return type === 'name' ? this.output.value(value) : textOf(value);
  }

  #renderSection(name: string, scope: Scope, renderInner: (scope?: Scope) => string): string {
    const value = lookUp(name, scope);
    if (value === undefined && name.startsWith('lambda.')) return this.#renderLambda(name, renderInner);
    this.warnings.noteBlock(name, value, this.output.position);
    // Inside a flag's section, `.` is still the value around it.
    if (value === true) return renderInner();
    const items = itemsOf(value);
    const loopAt = (index: number): Scope['loop'] =>
      Array.isArray(value)
        ? { '-first': index === 0, '-last': index === items.length - 1, '-index': index + 1 }
        : undefined;
    return items.map((item, index) => renderInner({ value: item, outer: scope, loop: loopAt(index) })).join('');
  }

  #renderLambda(name: string, renderInner: () => string): string {
    const toName = NAME_LAMBDAS.get(name);
    const toLetters = LETTER_LAMBDAS.get(name);
    if (!toName && !toLetters) {
      const known = [...LETTER_LAMBDAS.keys(), ...NAME_LAMBDAS.keys()].join(', ');
      throw new Error(`There is no ${name}. The lambdas are ${known}.`);
    }
    // The outermost letter lambda is applied last, and so decides.
    const outer = this.#changeLetters;
    this.#changeLetters = toName ? undefined : (outer ?? toLetters);
    const text = toName ? toName(this.output.unescaped(renderInner)) : renderInner();
    this.#changeLetters = outer;
    return toName ? this.output.value(outer?.(text) ?? text) : text;
  }

  #renderPartial([, name, start, end]: Token, { file, source }: Parsed, scope: Scope): string {
    const partial = this.templates.partialFile(name, file);
    if (!partial) {
      this.warnings.add(`There is no partial "${name}", so nothing is put in its place.`, this.output.position);
      return '';
    }
    const before = source.slice(source.lastIndexOf('\n', start) + 1, start);
    const standsAlone = !before.trim() && /^[ \t]*(\r?\n|$)/.test(source.slice(end));
    const parsed = this.templates.parsed(partial, standsAlone ? before : '');
    return this.#renderAll(parsed.tokens, parsed, scope);
  }
}
