import { noteText } from '../../infer/notes.js';
import { runInfer } from '../../infer/run.js';
import type { Profile } from '../../lint/options.js';
import { builderTexts } from '../../locales/features/builder.js';
import { checkSheetSize } from '../../sheets/read-sheets.js';
import type { Notice } from './notice.js';
import type { Workspace } from './workspace.js';

/** Puts a schema made from the files in the place of the present one, and says what could not be told from them. */
export async function startFromFiles(
  files: File[],
  profile: Profile,
  workspace: Workspace,
  notice: Notice,
): Promise<void> {
  for (const { size, name } of files) checkSheetSize(size, name);
  const read = await Promise.all(
    files.map(async (file) => ({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) })),
  );
  const { text, notes } = await runInfer(read, [], { profile });
  workspace.open(text, '', false);
  if (!notes.length) return notice.clear();
  const name = files.map((file) => file.name).join(', ');
  notice.show(
    (translate) => builderTexts(translate)('builderStarted', { name }),
    notes.map((note) => (translate) => noteText(note, translate)),
  );
}
