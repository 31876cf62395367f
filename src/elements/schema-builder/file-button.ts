import { html, type TemplateResult } from 'lit';
import { renderButton } from '../shared/buttons.js';

export const RECORD_ENDINGS = '.json,.yaml,.yml';

interface FileChoice {
  accept: string;
  isMultiple: boolean;
  onFiles(files: File[]): void;
}

/** A button that opens the browser's dialog for files. */
export function renderFileButton(label: string, { accept, isMultiple, onFiles }: FileChoice): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    event.stopPropagation();
    input.value = '';
    if (files.length) onFiles(files);
  };
  const choose = (event: Event): void => ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`${renderButton(label, choose, { icon: 'upload' })}
    <input
      type="file"
      hidden
      accept=${accept}
      ?multiple=${isMultiple}
      aria-label=${label}
      @input=${(event: Event) => event.stopPropagation()}
      @change=${onChange}
    />`;
}
