/** All that only a schema with a pattern needs, to run the pattern and to explain it. `load.ts` fetches it. */
export { exampleFor } from './examples.js';
export { characterRuleOf, prefixOf } from './pattern-words.js';
export { loadLinearEngine, safePattern } from './safe-pattern.js';
