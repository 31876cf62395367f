import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lintSchema } from '../../src/lint/index.ts';

/** A schema with one field, `a`. */
export const field = (schema) => ({ properties: { a: schema } });

/**
 * Tests one rule, from its source. A case is `[what, schema, ...findings]`. Each finding that the rule must give is a
 * pointer, or `[pointer, a pattern for the message, severity?]`. It must give no others.
 */
export function describeRule(id, profile, cases) {
  describe(`${id} under ${profile}`, () => {
    for (const [what, schema, ...expected] of cases) {
      it(`${expected.length ? 'reports' : 'accepts'} ${what}`, async () => {
        const findings = (await lintSchema(schema, { profile })).filter(({ rule }) => rule === id);
        const wanted = expected.map((finding) => [finding].flat());
        assert.deepEqual(
          findings.map(({ pointer }) => pointer),
          wanted.map(([pointer]) => pointer),
        );
        for (const [index, [, message, severity]] of wanted.entries()) {
          if (message) assert.match(findings[index].message, message);
          if (severity) assert.equal(findings[index].severity, severity);
        }
      });
    }
  });
}
