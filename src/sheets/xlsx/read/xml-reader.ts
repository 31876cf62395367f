import { SaxesParser } from 'saxes';
import { damaged, WorkbookError } from '../workbook-error.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes, so that any prefix and both the usual and the strict namespaces are read. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes, parent: string): void;
  /** `text` is what stands in an element that has no children. */
  close?(name: string, text: string, parent: string): void;
}

/** No workbook comes near these. They bound what the parser holds in memory. */
const MAX_DEPTH = 100;
const MAX_BYTES_WITHOUT_TAG = 4 * 2 ** 20;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || (first && second === 0)) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Parses one part of a workbook as its bytes arrive. */
export class XmlReader {
  readonly #parser = new SaxesParser({ position: false, xmlns: false });
  readonly #openNames: string[] = [];
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #text = '';
  #bytesWithoutTag = 0;

  constructor(readonly handler: XmlHandler) {
    const addText = (text: string): void => {
      this.#text += text;
    };
    this.#parser.on('opentag', ({ name, attributes }) => this.#open(name, attributes));
    this.#parser.on('closetag', () => this.#close());
    this.#parser.on('text', addText);
    this.#parser.on('cdata', addText);
    this.#parser.on('doctype', () => {
      throw new WorkbookError('xlsxEntities');
    });
    this.#parser.on('error', () => {
      throw damaged();
    });
  }

  write(bytes: Uint8Array): void {
    this.#bytesWithoutTag += bytes.length;
    if (this.#bytesWithoutTag > MAX_BYTES_WITHOUT_TAG) throw damaged();
    this.#parser.write(this.#decode(bytes));
  }

  end(): void {
    this.#parser.close();
  }

  #decode(bytes: Uint8Array): string {
    this.#decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    try {
      return this.#decoder.decode(bytes, { stream: true });
    } catch {
      throw damaged();
    }
  }

  #open(prefixedName: string, attributes: Attributes): void {
    const name = prefixedName.slice(prefixedName.indexOf(':') + 1);
    const parent = this.#openNames.at(-1) ?? '';
    this.#openNames.push(name);
    if (this.#openNames.length > MAX_DEPTH) throw damaged();
    this.#text = '';
    this.#bytesWithoutTag = 0;
    this.handler.open?.(name, attributes, parent);
  }

  #close(): void {
    const name = this.#openNames.pop() ?? '';
    this.handler.close?.(name, this.#text, this.#openNames.at(-1) ?? '');
    this.#text = '';
  }
}
