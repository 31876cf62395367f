import { isObject, own, type Json } from '../source/json.js';

/** Turns the text of a `template`, `headerTemplate` or `enumSource` into a function of its variables. */
export type CompileTemplate = (template: string) => (variables: Record<string, unknown>) => unknown;

/** `{{name}}`, where the name may be dotted and have spaces around it. */
const VARIABLE = /\{\{([^{}]+)\}\}/g;

/** The dotted names in a template's plain `{{variables}}`. */
export function variablesIn(template: string): string[][] {
  return [...template.matchAll(VARIABLE)].map(([, name = '']) => name.trim().split('.'));
}

/** A value as text in a template: a missing one is empty, and a list is its items. */
export function printed(value: unknown): string {
  if (Array.isArray(value)) return value.map(printed).join(', ');
  const hasNoText = value === undefined || value === null || isObject(value);
  return hasNoText ? '' : String(value);
}

function lookUp(variables: Json, name: string): Json | undefined {
  let value: Json | undefined = variables;
  for (const step of name.trim().split('.')) {
    value = step === 'length' && Array.isArray(value) ? value.length : own(value, step);
  }
  return value;
}

/** The built-in engine. json-editor's own prints "undefined", and reads `$&` in a value as a replacement pattern. */
export const compileBuiltIn: CompileTemplate = (template) => (variables) =>
  template.replace(VARIABLE, (_, name: string) => printed(lookUp(variables as Json, name)));

/** Compiles each text once. */
export function remembering(compile: CompileTemplate): CompileTemplate {
  const compiled = new Map<string, ReturnType<CompileTemplate>>();
  return (template) => {
    if (!compiled.has(template)) compiled.set(template, compile(template));
    return compiled.get(template) as ReturnType<CompileTemplate>;
  };
}
