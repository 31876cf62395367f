import { isObject, type JsonObject } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { lawfulKey, quoted } from '../names.js';
import type { Fix } from '../rule.js';
import { isLawfulKey, isWalkedKeyword, type FieldKey, type Part } from '../server-view.js';

function faultOf(key: string): string {
  if (!key) return 'is empty';
  if (key !== key.trim()) return 'starts or ends with a blank';
  const [stray] = /[^\p{L}\p{N}]/u.exec(key) ?? [];
  return stray ? `has ${/\s/.test(stray) ? 'a blank' : quoted(stray)} in it` : 'starts with a digit';
}

/** Each place where an object's other keywords name one of its keys. */
function mentionsIn({ schema, path }: Part): Map<unknown, Fix[]> {
  const mentions = new Map<unknown, Fix[]>();
  const note = (key: unknown, steps: (string | number)[], isKey = false): void => {
    mentions.set(key, [
      ...(mentions.get(key) ?? []),
      isKey ? { rename: [...path, ...steps], to: '' } : { set: [...path, ...steps], to: '' },
    ]);
  };
  const visit = (part: JsonObject, steps: (string | number)[]): void => {
    if (Array.isArray(part.required)) part.required.forEach((key, index) => note(key, [...steps, 'required', index]));
    if (steps.length && isObject(part.properties))
      for (const key of Object.keys(part.properties)) note(key, [...steps, 'properties', key], true);
    for (const keyword of ['allOf', 'anyOf', 'oneOf'])
      [part[keyword]].flat().forEach((branch, index) => isObject(branch) && visit(branch, [...steps, keyword, index]));
    if (isObject(part.not)) visit(part.not, [...steps, 'not']);
    for (const [key, needed] of Object.entries(isObject(part.dependencies) ? part.dependencies : {})) {
      note(key, [...steps, 'dependencies', key], true);
      if (Array.isArray(needed)) needed.forEach((other, index) => note(other, [...steps, 'dependencies', key, index]));
      else if (isObject(needed)) visit(needed, [...steps, 'dependencies', key]);
    }
  };
  visit(schema, []);
  return mentions;
}

export const keyName: BuiltInRule = {
  id: 'key-name',
  severity: 'error',
  summary: 'Each field’s key is letters and digits, and starts with a letter.',
  profiles: ['hydroshare'],
  *check({ server }) {
    const objects = new Map<Part, { uses: Map<string, number>; mentions: Map<unknown, Fix[]> }>();
    const renaming = ({ key, path, siblings, owner }: FieldKey): [string, Fix[]] => {
      const { uses, mentions } = objects.get(owner) ?? { uses: new Map<string, number>(), mentions: mentionsIn(owner) };
      objects.set(owner, { uses, mentions });
      const stem = lawfulKey(key);
      let to = stem;
      while (Object.hasOwn(siblings, to) || uses.has(to) || isWalkedKeyword(to)) {
        uses.set(stem, (uses.get(stem) ?? 1) + 1);
        to = `${stem}${uses.get(stem)}`;
      }
      uses.set(to, uses.get(to) ?? 1);
      return [to, [{ rename: path, to }, ...(mentions.get(key) ?? []).map((mention) => ({ ...mention, to }))]];
    };

    for (const field of server.keys) {
      const { key, path } = field;
      if (isWalkedKeyword(key)) {
        yield {
          path,
          at: 'key',
          severity: 'warning',
          message: `HydroShare takes the field "${key}" for the keyword of that name, and checks the objects in it as fields. Give it another key.`,
        };
      } else if (!isLawfulKey(key)) {
        const [to, fixes] = renaming(field);
        yield {
          path,
          at: 'key',
          message: `The key ${quoted(key)} ${faultOf(key)}. Use letters and digits, starting with a letter: ${quoted(to)}.`,
          fixes,
        };
      }
    }
  },
};
