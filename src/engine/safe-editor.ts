import { setText } from '../dom/elements.js';
import type { EditorClass } from './engine-types.js';
import { JSONEditor } from './json-editor.js';

const safeClasses = new WeakMap<EditorClass, EditorClass>();

function subclassSafely(Custom: EditorClass): EditorClass {
  return class extends Custom {
    override purify(value: unknown): unknown {
      return value;
    }

    afterInputReady(): void {
      const inherited: unknown = Custom.prototype.afterInputReady;
      // The stock text editor's method would look for a global Cleave or IMask.
      const isStock = inherited === JSONEditor.defaults.editors.string.prototype.afterInputReady;
      if (typeof inherited === 'function' && !isStock) inherited.call(this);
    }

    override updateHeaderText(): void {
      const children = (this.header as Element | undefined)?.childNodes ?? [];
      const text = [...children].find((node) => node.nodeType === Node.TEXT_NODE);
      if (text) setText(text, this.getHeaderText());
    }
  };
}

/** A page's editor, less the inherited methods that strip text, write a title as HTML or call a global. */
export function safeEditorClass(Custom: EditorClass): EditorClass {
  const safe = safeClasses.get(Custom) ?? subclassSafely(Custom);
  safeClasses.set(Custom, safe);
  return safe;
}
