const range = (length) => Array.from({ length }, (_, index) => index);

/** Text, number, enum, checkbox and integer in turn, each with its value for a serial number. */
const KINDS = [
  [{ type: 'string' }, (serial) => `Text ${serial}`],
  [{ type: 'number', minimum: 0 }, (serial) => serial + 0.5],
  [{ type: 'string', enum: ['Low', 'Middle', 'High'] }, (serial) => ['Low', 'Middle', 'High'][serial % 3]],
  [{ type: 'boolean', format: 'checkbox' }, (serial) => serial % 2 === 0],
  [{ type: 'integer' }, (serial) => serial],
];

const object = (entries, more) => ({ type: 'object', ...more, properties: Object.fromEntries(entries) });
const groupOf = (size, title) =>
  object(
    range(size).map((index) => [`field${index}`, { ...KINDS[index % 5][0], title: `Field ${index}` }]),
    { title },
  );
const valuesOf = (size, serial) =>
  Object.fromEntries(range(size).map((index) => [`field${index}`, KINDS[index % 5][1](serial + index)]));

export function fields(count) {
  const groups = range(count / 20);
  return {
    schema: object(groups.map((index) => [`group${index}`, groupOf(20, `Group ${index}`)])),
    value: Object.fromEntries(groups.map((index) => [`group${index}`, valuesOf(20, index)])),
  };
}

export function rows(count, change = {}) {
  const schema = object([['rows', { type: 'array', title: 'Rows', format: 'table', items: groupOf(5, 'Row') }]]);
  return { schema, value: { rows: range(count).map((index) => ({ ...valuesOf(5, index), ...change })) } };
}

export function terms(count) {
  return {
    schema: object([['term', { type: 'string', title: 'Term', enum: range(count).map((index) => `Term ${index}`) }]]),
    value: { term: 'Term 1' },
  };
}

/** As many rows as terms, and each row with a term that the list lacks. */
export function unlistedTerms(count) {
  const schema = object([['rows', { type: 'array', items: terms(count).schema }]]);
  return { schema, value: { rows: range(count).map((index) => ({ term: `Word ${index}` })) } };
}
