/** Finds the page's function that uploads a file, wherever json-editor would, and calls it as it expects. */

import type { TransferContext } from '../session/files/transfer.js';
import { isObject, type Json } from '../source/json.js';
import { JSONEditor } from './json-editor.js';

type Handler = (...parameters: unknown[]) => unknown;

/** `editor` is the one that asks, and `path` is dotted. It resolves to the file's URL. */
export type Upload = (file: File, context: TransferContext & { editor: unknown; path: string }) => Promise<string>;

export interface UploadSettings {
  /** json-editor's upload options: the defaults, under the element's, under the schema's. */
  options: Record<string, unknown>;
  /** Missing if the page has given no function. */
  upload: Upload | undefined;
}

function asOptions(given: unknown): Record<string, unknown> {
  if (typeof given === 'function') return { upload_handler: given };
  return isObject(given) ? given : {};
}

/** A schema may pick only among the functions that the page has put there. */
function namedHandler(name: unknown): Handler | undefined {
  const callbacks = JSONEditor.defaults.callbacks.upload ?? {};
  const handler = typeof name === 'string' && Object.hasOwn(callbacks, name) ? callbacks[name] : undefined;
  return typeof handler === 'function' ? handler : undefined;
}

/** The number of its parameters tells `(file, context)` from json-editor's `(path, file, callbacks)`. */
function uploadThrough(handler: Handler, isNamed: boolean): Upload {
  const takesFileFirst = handler.length === 1 || handler.length === 2;
  const takesEditor = isNamed || handler.length > 3;
  return (file, { editor, path, signal, onProgress }) =>
    new Promise((resolve, reject) => {
      const success = (url: unknown): void => {
        const isUrl = (typeof url === 'string' && url !== '') || url instanceof URL;
        if (isUrl) resolve(String(url));
        else reject(new Error('The upload function gave no URL.'));
      };
      if (takesFileFirst) {
        Promise.resolve(handler(file, { signal, onProgress, path })).then(success, reject);
        return;
      }
      // json-editor takes 0 for a progress that is unknown.
      const updateProgress = (percent?: unknown): void => onProgress(Number(percent) || undefined);
      const parameters = [path, file, { success, failure: reject, updateProgress, signal }];
      const result = takesEditor ? handler(editor, ...parameters) : handler(...parameters);
      const succeedIfUrl = (url: unknown): void => {
        if (typeof url === 'string' && !handler.length) success(url);
      };
      Promise.resolve(result).then(succeedIfUrl, reject);
    });
}

function uploadIn({ upload_handler: given }: Record<string, unknown>): Upload | undefined {
  if (typeof given === 'function') return uploadThrough(given as Handler, false);
  const named = namedHandler(given);
  return named && uploadThrough(named, true);
}

export function uploadSettings(ofSchema: Json | undefined, ofElement: unknown): UploadSettings {
  const layers = [JSONEditor.defaults.options.upload, ofElement, ofSchema].map(asOptions);
  return { options: Object.assign({}, ...layers), upload: layers.map(uploadIn).findLast(Boolean) };
}
