import { toCsv } from './csv.js';
import type { FileType } from './file-types.js';
import { joinPieces, type Piece } from './piece.js';
import { toYaml } from './yaml.js';

/** The values of a CSV or YAML file, which can be escaped only once the text around them is known. A token stands for each. */
export class HeldValues {
  readonly #values: Piece[] = [];
  /** Splitting by it keeps each value's index. */
  readonly #pattern: RegExp;

  constructor(private readonly token: string) {
    this.#pattern = new RegExp(`${token}~(\\d+)~`);
  }

  hold(text: string, kind: Piece['kind']): string {
    this.#values.push({ text, isValue: true, kind });
    return `${this.token}~${this.#values.length - 1}~`;
  }

  hasAny(text: string): boolean {
    return this.#pattern.test(text);
  }

  /** With each value as it is. */
  plainText(text: string): string {
    return joinPieces(this.#piecesOf(text));
  }

  /** With each value escaped. */
  finalText(text: string, type: FileType): string {
    const pieces = this.#piecesOf(text);
    if (pieces.length === 1) return text;
    if (type === 'csv') return toCsv(pieces);
    if (type === 'tsv') return toCsv(pieces, '\t');
    return type === 'yaml' ? toYaml(pieces) : joinPieces(pieces);
  }

  #piecesOf(text: string): Piece[] {
    return text.split(this.#pattern).map((part, index) => {
      const isValue = index % 2 === 1;
      return isValue ? (this.#values[Number(part)] as Piece) : { text: part, isValue };
    });
  }
}
