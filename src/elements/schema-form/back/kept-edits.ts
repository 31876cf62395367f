import { parseStrict } from '../../../source/strict.js';

/** What the browser keeps of a person's edits in its session history, for Back. */
export interface KeptEdits {
  /** JSON text, without its secrets. */
  record: string;
  /** Hashes of the record as it was opened and as it was last saved. Missing if they are not known. */
  bases?: string[];
  /** Whether the page had said that these edits were saved. */
  isSaved?: boolean;
  /** The JSON Pointers of the values that the form supplied. */
  supplied?: string[] | undefined;
}

/** No JSON starts so. A state without it is a record's text alone, as the first release keeps it. */
const PREFIX = 'edits-1\n';

/** The record follows on a line of its own, so that a long one need not be escaped. */
export function toState({ record, ...about }: KeptEdits): string {
  return `${PREFIX}${JSON.stringify(about)}\n${record}`;
}

/** Nothing if it cannot be read. */
export function fromState(state: string): KeptEdits | undefined {
  if (!state.startsWith(PREFIX)) return parseStrict(state) && { record: state };
  const [, aboutText = '', record = ''] = state.split('\n');
  const about = parseStrict(aboutText)?.value as Omit<KeptEdits, 'record'> | undefined;
  return parseStrict(record) && { ...about, record };
}
