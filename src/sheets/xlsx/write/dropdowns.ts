import type { SheetCell, SheetColumn } from '../../sheet.js';
import { addressOf, columnLetters } from '../../addresses.js';
import { escapeText } from '../escapes.js';
import { MAX_TEXT_LENGTH, type CellWriter } from './cell-writer.js';
import { MAIN_NAMESPACE, XML_DECLARATION } from './package-parts.js';

const LAST_ROW = 1_048_576;
/** Excel's limit for a list that stands in the rule itself. */
const LONGEST_INLINE_LIST = 255;
/** Words that no spreadsheet splits, trims, or takes for a number or a formula. */
const PLAIN_CHOICE = /^\p{L}[\p{L}\p{M}\p{N} ._/()-]*(?<! )$/u;

function fitsInline(choices: readonly string[]): boolean {
  const isPlain = (choice: string): boolean => PLAIN_CHOICE.test(choice) && escapeText(choice) === choice;
  return choices.join().length <= LONGEST_INLINE_LIST && choices.every(isPlain);
}

/** A choice must be of the kind that typing it in its column gives, or a spreadsheet finds that they differ. */
function choiceCell(text: string, type: SheetColumn['type']): SheetCell {
  if (type === 'text') return { kind: 'text', text };
  const isDate = type === 'date' || type === 'time' || type === 'dateTime';
  return isDate ? { kind: 'date', text } : { kind: 'number', digits: text };
}

/** The dropdowns of a sheet. A list that cannot stand in its rule is a column of a hidden sheet. */
export class Dropdowns {
  readonly #rules: string[] = [];
  readonly #lists: SheetCell[][] = [];

  constructor(
    columns: readonly SheetColumn[],
    readonly sheetName: string,
  ) {
    for (const [index, column] of columns.entries()) this.#add(column, columnLetters(index + 1));
  }

  get needsSheet(): boolean {
    return this.#lists.length > 0;
  }

  rulesXml(): string {
    if (!this.#rules.length) return '';
    return `<dataValidations count="${this.#rules.length}">${this.#rules.join('')}</dataValidations>`;
  }

  *sheetXml(writer: CellWriter): Generator<string> {
    const height = Math.max(...this.#lists.map((list) => list.length));
    yield `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}"><sheetData>`;
    for (let row = 0; row < height; row++) {
      const cells = this.#lists.map((list, column) => writer.cell(addressOf(row, column), list[row]));
      yield `<row r="${row + 1}">${cells.join('')}</row>`;
    }
    yield '</sheetData></worksheet>';
  }

  #add({ choices = [], type }: SheetColumn, letters: string): void {
    const offered = choices.filter((choice) => choice && choice.length <= MAX_TEXT_LENGTH).slice(0, LAST_ROW);
    if (!offered.length) return;
    const source = fitsInline(offered) ? `"${offered.join()}"` : this.#addList(offered, type);
    // Only a warning, since the schema may allow more than the list, and has the last word.
    const settings = 'type="list" errorStyle="warning" allowBlank="1" showErrorMessage="1"';
    const range = `${letters}2:${letters}${LAST_ROW}`;
    this.#rules.push(`<dataValidation ${settings} sqref="${range}"><formula1>${source}</formula1></dataValidation>`);
  }

  /** Gives the range that holds the list. */
  #addList(choices: readonly string[], type: SheetColumn['type']): string {
    const letters = columnLetters(this.#lists.length + 1);
    this.#lists.push(choices.map((choice) => choiceCell(choice, type)));
    return `${this.sheetName}!$${letters}$1:$${letters}$${choices.length}`;
  }
}
