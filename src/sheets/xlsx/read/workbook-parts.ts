import { unescapeText } from '../escapes.js';
import { damaged, WorkbookError } from '../workbook-error.js';
import type { Calendar } from '../serials.js';
import type { Archive } from './archive.js';
import type { Attributes } from './xml-reader.js';

export interface Tab {
  name: string;
  path: string;
  isHidden: boolean;
}

/** Which parts a workbook has. */
export interface WorkbookParts {
  tabs: Tab[];
  stringsPath: string | undefined;
  stylesPath: string | undefined;
  calendar: Calendar;
}

interface Link {
  /** The end of its type, which is the same in strict workbooks. */
  kind: string;
  path: string;
}

const USUAL_PATH = 'xl/workbook.xml';
/** No workbook comes near this many links or sheets. */
const MAX_LISTED = 100_000;

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

function resolvePath(target: string, folder: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The relationships of a part by their ids, or with an empty path those of the whole file. */
async function readLinks(archive: Archive, from: string): Promise<Map<string, Link>> {
  const folder = from.slice(0, from.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${from.slice(folder.length)}.rels`;
  const links = new Map<string, Link>();
  if (!archive.has(path)) return links;
  await archive.parse(path, {
    open(name, { Id = '', Type = '', Target = '', TargetMode }) {
      if (name !== 'Relationship' || TargetMode === 'External') return;
      links.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), path: resolvePath(Target, folder) });
      if (links.size > MAX_LISTED) throw damaged();
    },
  });
  return links;
}

function pathOfKind(links: Map<string, Link>, kind: string): string | undefined {
  return [...links.values()].find((link) => link.kind === kind)?.path;
}

async function findWorkbook(archive: Archive): Promise<string> {
  const path = pathOfKind(await readLinks(archive, ''), 'officeDocument') ?? USUAL_PATH;
  if (path.endsWith('.bin')) throw new WorkbookError('xlsxOtherFormat', { ending: '.xlsb' });
  if (archive.has(path)) return path;
  if (archive.has('content.xml')) throw new WorkbookError('xlsxOtherFormat', { ending: '.ods' });
  throw new WorkbookError('xlsxNoWorkbook');
}

/** A tab that holds only a chart has no cells, and gives `undefined`. */
function readTab(attributes: Attributes, links: Map<string, Link>): Tab | undefined {
  const [, id = ''] = Object.entries(attributes).find(([name]) => name.endsWith(':id')) ?? [];
  const link = links.get(id);
  // The module sheets of a workbook with macros have an empty id.
  if (id && !link) throw damaged();
  if (link?.kind !== 'worksheet') return undefined;
  const { name = '', state = 'visible' } = attributes;
  return { name: unescapeText(name), path: link.path, isHidden: state !== 'visible' };
}

export async function readWorkbookParts(archive: Archive): Promise<WorkbookParts> {
  const path = await findWorkbook(archive);
  const links = await readLinks(archive, path);
  const tabs: Tab[] = [];
  const calendar: Calendar = { epoch: 1900, hasLeapBug: true };
  await archive.parse(path, {
    open(name, attributes, parent) {
      if (!parent && name !== 'workbook') throw new WorkbookError('xlsxNoWorkbook');
      if (name === 'fileVersion' && attributes.appName === 'Calc') calendar.hasLeapBug = false;
      if (name === 'workbookPr' && isTrue(attributes.date1904)) {
        calendar.epoch = 1904;
        calendar.hasLeapBug = false;
      }
      const tab = name === 'sheet' && parent === 'sheets' ? readTab(attributes, links) : undefined;
      if (tab) tabs.push(tab);
      if (tabs.length > MAX_LISTED) throw damaged();
    },
  });
  // Some writers link to strings that they did not write. A cell that needs one still fails.
  const linkedStrings = pathOfKind(links, 'sharedStrings');
  const stringsPath = linkedStrings && archive.has(linkedStrings) ? linkedStrings : undefined;
  return { tabs, stringsPath, stylesPath: pathOfKind(links, 'styles'), calendar };
}
