import type { AST } from '@eslint-community/regexpp';

/** Thrown when a match has used up its steps. */
export const GAVE_UP = Symbol('gave up');

type Next = (position: number) => boolean;

const classTests = new WeakMap<AST.Node, RegExp>();

/** One character against one class is always quick, so the real engine does that part. */
export function acceptsCharacter(element: AST.Node, character: string): boolean {
  if (element.type === 'Character') return character.codePointAt(0) === element.value;
  if (!classTests.has(element)) classTests.set(element, new RegExp(element.raw, 'u'));
  return (classTests.get(element) as RegExp).test(character);
}

/** A backtracking matcher, like a browser's own, that counts its steps and can be stopped. */
export class Matcher {
  readonly #characters: string[];

  constructor(
    text: string,
    public steps: number,
  ) {
    this.#characters = [...text];
  }

  /** Whether the pattern matches anywhere, or with `onlyAtStart` at the start. */
  matches(pattern: AST.Pattern, onlyAtStart = false): boolean {
    for (let start = 0; start <= (onlyAtStart ? 0 : this.#characters.length); start++)
      if (this.#either(pattern, start, () => true)) return true;
    return false;
  }

  #either({ alternatives }: { alternatives: AST.Alternative[] }, position: number, next: Next): boolean {
    return alternatives.some(({ elements }) => this.#sequence(elements, 0, position, next));
  }

  #sequence(elements: AST.Element[], index: number, position: number, next: Next): boolean {
    const element = elements[index];
    if (this.steps-- <= 0) throw GAVE_UP;
    return element
      ? this.#element(element, position, (after) => this.#sequence(elements, index + 1, after, next))
      : next(position);
  }

  #repeat(quantifier: AST.Quantifier, count: number, position: number, next: Next): boolean {
    const { min, max, greedy, element } = quantifier;
    if (this.steps-- <= 0) throw GAVE_UP;
    const again = (): boolean =>
      count < max &&
      this.#element(
        element,
        position,
        (after) => (after > position || count < min) && this.#repeat(quantifier, count + 1, after, next),
      );
    if (count < min) return again();
    return greedy ? again() || next(position) : next(position) || again();
  }

  #holds(assertion: AST.Assertion, position: number): boolean {
    const isWord = (offset: number): boolean => /\w/.test(this.#characters[offset] ?? '');
    switch (assertion.kind) {
      case 'start':
        return position === 0;
      case 'end':
        return position === this.#characters.length;
      case 'word':
        return (isWord(position - 1) !== isWord(position)) !== assertion.negate;
      case 'lookahead':
        return this.#either(assertion, position, () => true) !== assertion.negate;
      default:
        return (
          Array.from({ length: position + 1 }).some((_, start) =>
            this.#either(assertion, start, (end) => end === position),
          ) !== assertion.negate
        );
    }
  }

  #element(element: AST.Element, position: number, next: Next): boolean {
    switch (element.type) {
      case 'Group':
      case 'CapturingGroup':
        return this.#either(element, position, next);
      case 'Quantifier':
        return this.#repeat(element, 0, position, next);
      case 'Assertion':
        return this.#holds(element, position) && next(position);
      case 'Backreference':
        throw new SyntaxError('Back references are not matched.');
      default: {
        const character = this.#characters[position];
        return character !== undefined && acceptsCharacter(element, character) && next(position + 1);
      }
    }
  }
}
