/** Patterns on re2js, whose time is linear in the text. This loads on demand. */
import { RegExpParser, type AST } from '@eslint-community/regexpp';
import { RE2JS } from 're2js';
import { translateAlternatives } from './re2-syntax.js';

/** A pattern in linear time, for texts up to a length. */
export interface LinearMatcher {
  longestText: number;
  test(text: string): boolean;
}

/** At worst each character of the text meets each part of the pattern. This limits their product. */
const MOST_WORK = 1_000_000_000;

function compile(alternatives: { elements: AST.Element[] }[], prefix = ''): LinearMatcher {
  const { source, size } = translateAlternatives(alternatives);
  const compiled = RE2JS.compile(prefix + source);
  return { longestText: MOST_WORK / size, test: (text) => compiled.test(text) };
}

function combine(matchers: LinearMatcher[], method: 'some' | 'every'): LinearMatcher {
  return {
    longestText: 1 / matchers.reduce((work, { longestText }) => work + 1 / longestText, 0),
    test: (text) => matchers[method]((matcher) => matcher.test(text)),
  };
}

function isLookahead(element: AST.Element): element is AST.LookaheadAssertion {
  return element.type === 'Assertion' && element.kind === 'lookahead';
}

function compileLookahead({ alternatives, negate }: AST.LookaheadAssertion): LinearMatcher {
  const { longestText, test } = compile(alternatives, '^');
  return { longestText, test: (text) => test(text) !== negate };
}

/** RE2 has no lookaheads, but in `^(?=a)(?!b)c` each is a pattern of its own on the whole text. */
function compileAlternative({ elements }: AST.Alternative): LinearMatcher {
  const firstText = elements.findIndex(({ type }) => type !== 'Assertion');
  const leading = firstText < 0 ? elements : elements.slice(0, firstText);
  const isAnchored = leading.some(({ raw }) => raw === '^');
  const lookaheads = isAnchored ? leading.filter(isLookahead) : [];
  const rest = elements.filter((element) => !lookaheads.includes(element as AST.LookaheadAssertion));
  return combine([...lookaheads.map(compileLookahead), compile([{ elements: rest }])], 'every');
}

/** Nothing for a pattern that is beyond RE2. */
export function compileLinear(source: string): LinearMatcher | undefined {
  try {
    const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
    const hasLookahead = alternatives.some(({ elements }) => elements.some(isLookahead));
    return hasLookahead ? combine(alternatives.map(compileAlternative), 'some') : compile(alternatives);
  } catch {
    return undefined;
  }
}
