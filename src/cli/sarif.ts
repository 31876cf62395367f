import { isAbsolute, sep } from 'node:path';
import type { Finding, Rule } from '../lint/options.js';
import { urlOf } from './files.js';
import { version } from './version.js';

function uriOf(file: string): string {
  if (file === '-') return 'stdin';
  return isAbsolute(file) ? urlOf(file) : file.split(sep).map(encodeURIComponent).join('/');
}

/** In a SARIF message, braces mark placeholders, and `[text](target)` is a link. */
function escapeMessage(message: string): string {
  const linkStart = /\[(?=[^\]]*\]\()/g;
  return message.replace(/[{}]/g, '$&$&').replace(linkStart, '\\[');
}

/** Findings as SARIF 2.1.0, which code-scanning tools read. */
export function toSarif(
  files: { file: string; findings: Finding[] }[],
  rules: Pick<Rule, 'id' | 'summary' | 'severity'>[],
): object {
  const results = files.flatMap(({ file, findings }) =>
    findings.map(({ rule, severity, message, pointer, line, column }) => ({
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level: severity,
      message: { text: escapeMessage(message) },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: uriOf(file) },
            region: { startLine: line, startColumn: column },
          },
          ...(pointer && { logicalLocations: [{ fullyQualifiedName: pointer }] }),
        },
      ],
    })),
  );
  const described = rules.map(({ id, summary, severity }) => ({
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: severity },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: 'schema-form', version, rules: described } }, columnKind: 'utf16CodeUnits', results },
    ],
  };
}
