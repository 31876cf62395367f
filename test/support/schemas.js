export const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';

/** A schema within HydroShare's rules, with these fields. */
export const withFields = (properties, more = {}) => ({
  $schema: DRAFT_04,
  type: 'object',
  additionalProperties: false,
  properties,
  ...more,
});

/** The same as text, with the fields' own text on line 5. */
export const withFieldText = (text) =>
  `{\n  "$schema": "${DRAFT_04}",\n  "additionalProperties": false,\n  "properties": {\n${text}\n  }\n}\n`;

export const rulesOf = (findings, severity) =>
  findings
    .filter((finding) => !severity || finding.severity === severity)
    .map(({ rule }) => rule)
    .sort();

/** Each level refers to the next twice. */
export function multiplying(levels, twice) {
  const definitions = Object.fromEntries(
    Array.from({ length: levels }, (_, level) => [`d${level}`, twice({ $ref: `#/definitions/d${level + 1}` })]),
  );
  return {
    $ref: '#/definitions/d0',
    definitions: { ...definitions, [`d${levels}`]: { type: 'string', default: 'x' } },
  };
}
