import type { CompileTemplate } from '../record/template.js';
import type { TemplateEngine } from './engine-types.js';
import { templateCompiler } from './template-engines.js';

type Chosen = string | TemplateEngine | undefined;

/** How many of each template's latest results a new engine must reproduce. */
const MOST_SAMPLES = 50;

interface Sample {
  variables: Record<string, unknown>;
  result: unknown;
}

/** Stands for the result of a template that threw. */
const FAILED = Symbol();

/**
 * The templates of one form. A framework makes a new engine object each time that it renders, and only its results can
 * tell whether it is another one.
 */
export class PageTemplates {
  readonly #samples = new Map<string, Sample[]>();
  #chosen: Chosen;
  #compile: CompileTemplate;

  constructor(chosen: Chosen) {
    this.#chosen = chosen;
    this.#compile = templateCompiler(chosen);
  }

  readonly compile: CompileTemplate = (template) => (variables) => {
    const sample: Sample = { variables, result: FAILED };
    const earlier = this.#samples.get(template) ?? [];
    this.#samples.set(template, [sample, ...earlier].slice(0, MOST_SAMPLES));
    sample.result = this.#compile(template)(variables);
    return sample.result;
  };

  /** Goes on with another engine, and gives true, if that would have given the same results. */
  exchange(chosen: Chosen): boolean {
    if (chosen === this.#chosen) return true;
    try {
      const compile = templateCompiler(chosen);
      for (const [template, samples] of this.#samples) {
        if (samples.some(({ variables, result }) => compile(template)(variables) !== result)) return false;
      }
      this.#chosen = chosen;
      this.#compile = compile;
      return true;
    } catch {
      // Loading the schema anew reports what is wrong with the engine.
      return false;
    }
  }
}
