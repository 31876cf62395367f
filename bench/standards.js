import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/** A schema that is a collection of classes, and the one that its record belongs to. */
const ROOT_CLASSES = { nmdc: 'Biosample' };

/** Each subfolder with a `schema.json` and a record. One with more schema files is left out: the peers cannot take them. */
export function standards(folder) {
  return readdirSync(folder).flatMap((label) => {
    const read = (file) => readFileSync(join(folder, label, file), 'utf8');
    const record = ['record.json', 'record.yaml'].find((file) => existsSync(join(folder, label, file)));
    if (!record) return [];
    const schemaFiles = readdirSync(join(folder, label)).filter((file) => file.endsWith('.json') && file !== record);
    if (schemaFiles.length !== 1) return [];
    const whole = JSON.parse(read('schema.json'));
    const rootClass = whole.$defs?.[ROOT_CLASSES[label]];
    const schema = rootClass ? { ...rootClass, $defs: whole.$defs } : whole;
    return [{ label, workload: { schema, value: parse(read(record)) } }];
  });
}
