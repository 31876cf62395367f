import type { AST } from '@eslint-community/regexpp';
import { acceptsCharacter } from './matcher.js';

const CANDIDATES = [...'a1A _-./:@é'];
const REPEATS = 28;
const LONGEST_SAMPLE = 60;

/** A text that an element matches, with `repeats` turns of each loop that need not be taken. */
function sampleOf(element: AST.Element | AST.Alternative, repeats: number): string {
  switch (element.type) {
    case 'Alternative':
      return element.elements
        .map((member) => sampleOf(member, repeats))
        .join('')
        .slice(0, LONGEST_SAMPLE);
    case 'Group':
    case 'CapturingGroup':
      return sampleOf(element.alternatives[0] as AST.Alternative, repeats);
    case 'Quantifier':
      return sampleOf(element.element, repeats)
        .repeat(Math.min(LONGEST_SAMPLE, element.min || repeats))
        .slice(0, LONGEST_SAMPLE);
    case 'Assertion':
    case 'Backreference':
      return '';
    case 'Character':
      return String.fromCodePoint(element.value);
    default:
      return [...CANDIDATES, ...element.raw].find((character) => acceptsCharacter(element, character)) ?? '';
  }
}

/** Texts that go round one of the pattern's loops many times. A slow pattern has many ways to match each. */
export function* attacksOn({ alternatives }: { alternatives: AST.Alternative[] }, prefix = ''): Generator<string> {
  for (const { elements } of alternatives) {
    let before = prefix;
    for (const element of elements) {
      const inner = element.type === 'Quantifier' ? element.element : element;
      if (element.type === 'Quantifier' && element.max > 10) {
        const turns = ('alternatives' in inner ? inner.alternatives : [inner]).flatMap((turn) => [
          sampleOf(turn, 0),
          sampleOf(turn, 1),
        ]);
        for (const turn of new Set(turns)) if (turn) yield before + turn.repeat(REPEATS);
      }
      if ('alternatives' in inner) yield* attacksOn(inner, before);
      before += sampleOf(element, 0);
    }
  }
}
