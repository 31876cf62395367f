import SignaturePad from 'signature_pad';
import { make } from '../../../../dom/elements.js';
import { signatureImage } from '../../../stock/signature-image.js';

const INK = '#000';
const HANDWRITING = '"Segoe Script", "Snell Roundhand", "Apple Chancery", cursive';
/** More would only make the stored image larger. */
const HIGHEST_DENSITY = 2;
const LARGEST_LETTERS_PX = 56;
/** How much of the paper's width a typed name may take. */
const NAME_SHARE = 0.9;

/** The canvas of a signature. It shows a stored image, takes strokes on top of it, and writes a typed name. */
export class SignaturePaper {
  readonly canvas = make('canvas');
  readonly #context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  readonly #resizes = new ResizeObserver(() => this.#paint());
  readonly #pad: SignaturePad | undefined;
  /** The data URL that is shown, or is being decoded. */
  #dataUrl = '';
  #image: HTMLCanvasElement | undefined;

  /** With no `onStroke`, it cannot be drawn on. */
  constructor(onStroke?: (dataUrl: string) => void) {
    this.#resizes.observe(this.canvas);
    if (!onStroke) return;
    this.#pad = new SignaturePad(this.canvas, { penColor: INK });
    this.#pad.addEventListener('endStroke', () => onStroke(this.#keep()));
  }

  get dataUrl(): string {
    return this.#dataUrl;
  }

  /** Shows a stored signature, or none. Resolves to false if it is no image that can be shown. */
  async show(dataUrl: string): Promise<boolean> {
    this.#dataUrl = dataUrl;
    this.#image = undefined;
    this.#paint();
    const image = dataUrl ? await signatureImage(dataUrl) : undefined;
    const isOutdated = dataUrl !== this.#dataUrl;
    if (isOutdated || !dataUrl) return true;
    this.#image = image;
    this.#paint();
    return image !== undefined;
  }

  /** Writes a name in place of all else, and gives the image. */
  write(name: string): string {
    this.#image = undefined;
    this.#paint();
    const context = this.#context;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const largest = Math.min(LARGEST_LETTERS_PX, height / 2);
    context.font = `italic ${largest}px ${HANDWRITING}`;
    const shrink = Math.min(1, (width * NAME_SHARE) / context.measureText(name).width);
    context.font = `italic ${largest * shrink}px ${HANDWRITING}`;
    context.fillStyle = INK;
    context.textAlign = 'center';
    context.fillText(name, width / 2, height / 2);
    return this.#keep();
  }

  destroy(): void {
    this.#resizes.disconnect();
    this.#pad?.off();
  }

  /** Copies what is drawn, since a canvas is blank after each change of its size. */
  #keep(): string {
    const { width, height } = this.canvas;
    this.#image = Object.assign(make('canvas'), { width, height });
    this.#image.getContext('2d')?.drawImage(this.canvas, 0, 0);
    this.#dataUrl = this.canvas.toDataURL('image/png');
    return this.#dataUrl;
  }

  #paint(): void {
    const { canvas } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!width || !height) return;
    const density = Math.min(HIGHEST_DENSITY, Math.max(1, devicePixelRatio));
    canvas.width = Math.round(width * density);
    canvas.height = Math.round(height * density);
    this.#context.scale(density, density);
    this.#pad?.clear();
    const image = this.#image;
    if (!image) return;
    const scale = Math.min(width / image.width, height / image.height, 1);
    const shownWidth = image.width * scale;
    const shownHeight = image.height * scale;
    this.#context.drawImage(image, (width - shownWidth) / 2, (height - shownHeight) / 2, shownWidth, shownHeight);
  }
}
