import { createRequire } from 'node:module';

export const { version } = createRequire(import.meta.url)('schema-form/package.json') as { version: string };
