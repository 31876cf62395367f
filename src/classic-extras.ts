// How the classic script reaches the heavy parts in the second one. `scripts/classic-extras.mjs` puts it to use.

type Parts = Record<string, () => Promise<unknown>>;
/** What the second script leaves on the window: its code as a CommonJS module. */
type ExtrasScript = (require: (name: string) => unknown, exports: { parts?: Parts }) => void;

function nextEvent(target: EventTarget, type: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

/** Resolves whether or not the script could be had. */
async function runScriptBeside(first: HTMLScriptElement, fileName: string): Promise<void> {
  const script = document.createElement('script');
  try {
    // A CMS puts its version in the query, and the two scripts must not be cached apart.
    script.src = new URL(fileName + new URL(first.src).search, first.src).href;
  } catch {
    // The first script is inline, or the page requires Trusted Types.
    return;
  }
  script.nonce = first.nonce;
  script.crossOrigin = first.crossOrigin;
  document.head.append(script);
  await Promise.race([nextEvent(script, 'load'), nextEvent(script, 'error')]);
  script.remove();
}

/** Makes what stands in for the `import()` of a heavy part. After a failure, the next call tries again. */
export function createExtrasLoader(
  fileName: string,
  key: string,
  shared: Record<string, unknown>,
): (part: string) => Promise<unknown> {
  // This is known only while the script first runs.
  const first = document.currentScript;
  const find = (): ExtrasScript | undefined => Reflect.get(window, Symbol.for(key));

  async function loadParts(): Promise<Parts | undefined> {
    // The page's own tag may be further down, or be deferred and have another name.
    if (!find() && document.readyState === 'loading') await nextEvent(document, 'DOMContentLoaded');
    if (!find() && first instanceof HTMLScriptElement) await runScriptBeside(first, fileName);
    if (!find() && document.readyState !== 'complete') await nextEvent(window, 'load');
    const exports: { parts?: Parts } = {};
    find()?.((name) => shared[name], exports);
    return exports.parts;
  }

  let loading: Promise<Parts | undefined> | undefined;
  return async (part) => {
    loading ??= loadParts();
    const importPart = (await loading)?.[part];
    if (importPart) return importPart();
    loading = undefined;
    throw new Error(`${fileName} is missing, or is of another version. Add a script tag for it.`);
  };
}
