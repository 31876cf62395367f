// Checking a whole record with compileSchema, in Node.
import Ajv from 'ajv';
import { compileSchema } from '../../lib/validate.js';
import { againstGoal, inTurns, median, printHeading, printRow } from '../report.js';
import { rows, unlistedTerms } from '../workloads.js';

/** Each call gets a record that it has not seen, so that nothing is answered from a cache. */
function timeOf(validate, text, expectedErrors) {
  const record = JSON.parse(text);
  const start = performance.now();
  const errors = validate(record);
  const time = performance.now() - start;
  if (errors !== expectedErrors) throw new Error(`${errors} errors were found, and not ${expectedErrors}.`);
  return time;
}

async function ownCheck(schema) {
  const { validate } = await compileSchema(schema);
  return (record) => validate(record).length;
}

function ajvCheck(schema) {
  const validate = new Ajv({ allErrors: true, strict: false, logger: false }).compile(schema);
  return (record) => (validate(record) ? 0 : validate.errors.length);
}

export async function measureWholeRecord({ runs }) {
  printHeading('compileSchema', 'Time (ms)', 'Against', 'Its time (ms)', 'Ratio');
  const { schema, value } = rows(100_000);
  const text = JSON.stringify(value);
  const checks = [await ownCheck(schema), ajvCheck(schema)];
  const [own, plain] = (await inTurns(checks, runs * 3, (check) => timeOf(check, text, 0))).map(median);
  printRow('100,000 valid rows', own.toFixed(1), 'plain Ajv', plain.toFixed(1), againstGoal(own / plain, 5));

  const measureInvalid = async (count) => {
    const workload = unlistedTerms(count);
    return timeOf(await ownCheck(workload.schema), JSON.stringify(workload.value), count);
  };
  const [large, small] = (await inTurns([20_000, 2000], runs * 3, measureInvalid)).map(median);
  const label = '20,000 invalid rows, 20,000 terms';
  printRow(label, large.toFixed(1), 'a tenth of both', small.toFixed(1), againstGoal(large / small, 10));
}
