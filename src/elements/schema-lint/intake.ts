import { html, type TemplateResult } from 'lit';
import { takeChosenFile } from '../../dom/files.js';
import { onPaste } from '../../dom/paste-event.js';
import { renderButton } from '../shared/buttons.js';
import type { LintProperties } from './properties.js';

interface IntakeSettings {
  /** A paste of text in these two is their own. */
  editor: HTMLElement;
  preview: HTMLElement;
  onFile(file: File): void;
  onText(text: string): void;
}

/** The ways in which a whole schema comes in: chosen as a file, dropped, or pasted. */
export class Intake {
  #isDraggedOver = false;

  constructor(
    private readonly host: LintProperties,
    private readonly settings: IntakeSettings,
  ) {
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      host.addEventListener(type, (event) => this.#onDrag(event), true);
    }
    onPaste(host, (event) => this.#onPaste(event));
  }

  render(fileName: string): TemplateResult {
    const { translate } = this.host.localization;
    const chooseFile = (): void => this.host.renderRoot.querySelector('input')?.click();
    return html`<div class="drop ${this.#isDraggedOver ? 'over' : ''}" part="drop">
      <input
        type="file"
        accept=".json,.yaml,.yml,.txt"
        hidden
        @input=${(event: Event) => event.stopPropagation()}
        @change=${(event: Event) => this.#take(takeChosenFile(event))}
      />
      ${renderButton(translate('chooseSchema'), chooseFile, { icon: 'upload' })}
      <span>${fileName || translate('dropSchema')}</span>
    </div>`;
  }

  #take(file: File | undefined): void {
    if (file) this.settings.onFile(file);
  }

  #onDrag(event: DragEvent): void {
    if (this.host.isDisabled || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    this.#isDraggedOver = event.type === 'dragover';
    this.host.requestUpdate();
    if (event.type === 'drop') this.#take(event.dataTransfer.files[0]);
  }

  #onPaste(event: ClipboardEvent): void {
    const { editor, preview, onText } = this.settings;
    const path = event.composedPath();
    if (this.host.isDisabled || !event.clipboardData || path.includes(preview)) return;
    const [file] = event.clipboardData.files;
    const text = event.clipboardData.getData('text/plain');
    if (file) {
      event.preventDefault();
      return this.#take(file);
    }
    if (!text || path.includes(editor)) return;
    event.preventDefault();
    onText(text);
  }
}
