/** Safari, and every browser on an iPhone. What differs there cannot be told by a test for a feature. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}
