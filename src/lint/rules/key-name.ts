import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { KeyRenamer } from '../analysis/key-renamer.js';
import { quoted } from '../analysis/names.js';
import { isValidKey, isWalkedKeyword, NOT_LETTER_OR_DIGIT, type ServerNode } from '../analysis/server-view.js';

function problemWith(key: string): string {
  if (!key) return 'is empty';
  if (key !== key.trim()) return 'starts or ends with a space';
  const character = NOT_LETTER_OR_DIGIT.exec(key)?.[0];
  if (!character) return 'starts with a digit';
  return /\s/.test(character) ? 'has a space in it' : `has ${quoted(character)} in it`;
}

export const keyName: BuiltInRule = {
  id: 'key-name',
  severity: 'error',
  summary: 'Each field’s key is letters and digits, and starts with a letter.',
  profiles: ['hydroshare'],
  *check({ server }) {
    const renamers = new Map<ServerNode, KeyRenamer>();
    for (const field of server.keys) {
      const { key, path, owner } = field;
      if (isWalkedKeyword(key)) {
        const message = `HydroShare takes the field "${key}" for the keyword of that name, and checks the objects in it as fields. Give it another key.`;
        yield { path, at: 'key', severity: 'warning', message };
      } else if (!isValidKey(key)) {
        const renamer = renamers.get(owner) ?? new KeyRenamer(owner);
        renamers.set(owner, renamer);
        const { to, fixes } = renamer.rename(field);
        const message = `The key ${quoted(key)} ${problemWith(key)}. Use letters and digits, starting with a letter: ${quoted(to)}.`;
        yield { path, at: 'key', message, fixes };
      }
    }
  },
};
