/** Safari, and every browser on an iPhone. What differs there cannot be told by a test for a feature. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}

/** Whether shortcuts take ⌘ in place of Ctrl. */
export function hasCommandKey(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** The letter of a shortcut, in lower case. On a keyboard with no Latin letters, the key's position decides. */
export function shortcutLetterOf({ key = '', code = '' }: KeyboardEvent): string {
  return (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();
}
