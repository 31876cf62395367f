/** Keeps the list of findings short enough to read. */
import type { BuiltInReport, BuiltInRule } from './analysis/built-in-rule.js';
import type { Severity } from './analysis/rule-types.js';

export interface RuleReport {
  rule: BuiltInRule;
  severity: Severity;
  report: BuiltInReport;
}

/** With more warnings than this, each rule lists only its first few. Errors are always listed, as each must be fixed. */
const MOST_WARNINGS = 100;
const WARNINGS_PER_RULE = 8;

function groupedBy(reports: RuleReport[], keyOf: (found: RuleReport) => unknown): RuleReport[][] {
  const groups = new Map<unknown, RuleReport[]>();
  for (const found of reports) {
    const key = keyOf(found) ?? found;
    const group = groups.get(key) ?? [];
    group.push(found);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** The first of a group, standing for the others and with their fixes. */
function folded(group: RuleReport[], note: string): RuleReport {
  const first = group[0] as RuleReport;
  if (group.length === 1) return first;
  const fixes = group.flatMap(({ report }) => report.fixes ?? []);
  const report = {
    ...first.report,
    message: `${first.report.message} ${note}`,
    fixes: fixes.length ? fixes : undefined,
  };
  return { ...first, report };
}

export function foldReports(reports: RuleReport[]): RuleReport[] {
  const distinct = groupedBy(reports, ({ rule, report }) => report.sameAs && `${rule.id} ${report.sameAs}`).map(
    (group) => folded(group, `It is used in ${group.length} places.`),
  );
  if (distinct.filter(({ severity }) => severity === 'warning').length <= MOST_WARNINGS) return distinct;
  return groupedBy(distinct, ({ rule, severity }) => (severity === 'warning' ? rule : undefined)).flatMap((group) => {
    const rest = group.slice(WARNINGS_PER_RULE - 1);
    const listed = group.slice(0, WARNINGS_PER_RULE - 1);
    return rest.length ? [...listed, folded(rest, `This rule has ${rest.length - 1} more, further on.`)] : listed;
  });
}
