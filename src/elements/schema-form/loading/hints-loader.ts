import { english } from '../../../locales/translate.js';
import { asError } from '../../../source/as-error.js';
import { LatestLoad } from '../../shared/latest-load.js';
import type { FormProperties } from '../properties.js';
import type { ApplyHints, HintsSource } from './page-hints.js';
import type { FormSchema } from './schema-loader.js';

interface Applied {
  plain: FormSchema;
  apply: ApplyHints;
  language: string;
  hinted: FormSchema;
}

const NO_HINTS: ApplyHints = (schema) => ({ ...schema, warnings: [] });

/** Hints that cannot be read cost only the hints. */
function warnOf(error: unknown): ApplyHints {
  return (schema) => ({ ...schema, warnings: [`${english('hintsFailed')} ${asError(error).message}`] });
}

/** Gets the page's hints from `ui` or `ui-src`, whichever was set last, and lays them over a schema. */
export class HintsLoader extends LatestLoad<ApplyHints> {
  /** The hints as text, or their URL. */
  #given = '';
  #applied: Applied | undefined;

  constructor(
    private readonly host: FormProperties,
    onChange: () => void,
  ) {
    super(onChange, { status: 'ready', value: NO_HINTS });
    host.observe(['ui', 'ui-src'], (name) => {
      try {
        this.#give(name === 'ui-src');
      } catch (error) {
        this.#given = asError(error).message;
        this.load(() => warnOf(error));
      }
    });
  }

  /** Whether a first form waits for a request. */
  get isSlow(): boolean {
    return !this.value && !this.#applied && this.host.uiSrc !== '';
  }

  /** The schema under the hints, once they are loaded. It is the same object until something changes. */
  appliedTo(plain: FormSchema, language: string): FormSchema | undefined {
    const apply = this.value;
    if (!apply) return undefined;
    const last = this.#applied;
    const isSameSchema = last?.plain === plain;
    const isSamePair = isSameSchema && last.apply === apply;
    if (isSamePair && (last.language === language || !this.#given)) return last.hinted;

    const hinted = apply(plain, language);
    // The page hears each warning once.
    hinted.warnings = [...(isSameSchema ? [] : plain.warnings), ...(isSamePair ? [] : hinted.warnings)];
    this.#applied = { plain, apply, language, hinted };
    return hinted;
  }

  #give(prefersUrl: boolean): void {
    const { ui, uiSrc } = this.host;
    const text = typeof ui === 'string' ? ui.trim() : JSON.stringify(ui ?? undefined);
    const url = prefersUrl || !text ? uiSrc.trim() : '';
    const given = url || text || '';
    // A framework sets equal hints anew each time that it renders. Setting the same URL again fetches it anew.
    const isRefetch = prefersUrl && url !== '';
    if (given === this.#given && !isRefetch) return;
    this.#given = given;
    this.load(() => (given ? this.#read(url ? { url } : { text }) : NO_HINTS));
  }

  async #read(source: HintsSource): Promise<ApplyHints> {
    try {
      const { loadHints } = await import('./page-hints.js');
      return await loadHints(source, this.host.baseURI);
    } catch (error) {
      return warnOf(error);
    }
  }
}
