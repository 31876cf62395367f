import { compileBuiltIn, remembering, type CompileTemplate } from '../record/template.js';
import { copyJson } from '../source/copy.js';
import { InputError } from '../source/input-error.js';
import type { TemplateEngine } from './engine-types.js';
import { JSONEditor } from './json-editor.js';

interface Mustache {
  render(template: string, view: unknown, partials: undefined, options: { escape(text: unknown): string }): string;
}

function isMustache(engine: object): engine is Mustache {
  return typeof Reflect.get(engine, 'render') === 'function' && !('compile' in engine);
}

/** These engines read a plain `{{a.b}}` as the built-in one does. */
const ENGINES_WITH_BRACES = ['handlebars', 'mustache', 'hogan'];
const PLAIN_VARIABLE = /\{\{ *[\w.-]+ *\}\}/g;

/** Takes the place of a library that the page has not loaded, for the templates that do not need it. */
function standInFor(name: string): TemplateEngine {
  return {
    compile(template) {
      const needsLibrary = /\{\{/.test(template.replace(PLAIN_VARIABLE, ''));
      if (needsLibrary) throw new InputError('templateEngine', { name });
      return compileBuiltIn(template);
    },
  };
}

function engineNamed(name: string): TemplateEngine | Mustache {
  const { templates } = JSONEditor.defaults;
  const engine = Object.hasOwn(templates, name) && templates[name]?.();
  if (!engine && ENGINES_WITH_BRACES.includes(name)) return standInFor(name);
  if (!engine) throw new InputError('templateEngine', { name });
  return name === 'mustache' ? (Reflect.get(window, 'Mustache') as Mustache) : engine;
}

/**
 * A result goes into an input or a text node, so the escaping that these engines do for HTML is turned off.
 * @deferred
 */
function compilerOf(chosen: string | TemplateEngine): CompileTemplate {
  const engine = typeof chosen === 'string' ? engineNamed(chosen) : chosen;
  if (isMustache(engine))
    return (template) => (variables) => engine.render(template, variables, undefined, { escape: String });
  if (typeof engine.compile !== 'function') throw new InputError('templateEngine', { name: String(chosen) });
  const isHandlebars = 'SafeString' in engine;
  return (template) => (isHandlebars ? engine.compile(template, { noEscape: true }) : engine.compile(template));
}

/** The page's engine. A template may also be the name of a function in `JSONEditor.defaults.callbacks.template`. */
export function templateCompiler(chosen: string | TemplateEngine | undefined): CompileTemplate {
  const compile = chosen && chosen !== 'default' ? compilerOf(chosen) : undefined;
  return remembering((template) => {
    const callbacks = JSONEditor.defaults.callbacks.template ?? {};
    const callback = Object.hasOwn(callbacks, template) ? callbacks[template] : undefined;
    const render = callback ? (variables: unknown): unknown => callback(undefined, variables) : compile?.(template);
    if (!render) return compileBuiltIn(template);
    // The page's code gets a copy, so that it cannot change the record by mistake.
    return (variables) => render(copyJson(variables).value as Record<string, unknown>);
  });
}
