const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];
const STEP = 1000;

export function sizeInBytes(bytes: number, language: string): string {
  return bytes.toLocaleString(language, { style: 'unit', unit: 'byte', unitDisplay: 'long' });
}

/** Such as "1.5 MB". It is rounded down, so that a stated limit is never above the real one. */
export function sizeInWords(bytes: number, language: string): string {
  const index = UNITS.findLastIndex((_, position) => bytes >= STEP ** (position + 1));
  if (index < 0) return sizeInBytes(bytes, language);
  const tenths = Math.floor((bytes * 10) / STEP ** (index + 1));
  return (tenths / 10).toLocaleString(language, { style: 'unit', unit: UNITS[index] });
}
