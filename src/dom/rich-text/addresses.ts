const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const EMAIL_ADDRESS = /^[^\s@/:]+@[^\s@/:]+$/;
/** A host name with a dot in it, and perhaps a port, at the start of an address. */
const HOST = /^[\p{L}\d-]+(?:\.[\p{L}\d-]+)+(?::\d+)?(?:[/?#]|$)/u;

/** Whether a link is relative, or leads to http, https or mailto. */
export function isSafeAddress(address: string): boolean {
  // A browser skips white space and control characters, as in "java\tscript:".
  const scheme = SCHEME.exec(address.replace(/[\s\p{Cc}]/gu, ''))?.[1];
  return scheme === undefined || /^(?:https?|mailto)$/i.test(scheme);
}

/** The address that a person means by what they typed, if a link may have it. */
export function addressFrom(typed: string): string | undefined {
  const text = typed.trim();
  if (EMAIL_ADDRESS.test(text)) return `mailto:${text}`;
  if (HOST.test(text)) return `https://${text}`;
  return text && isSafeAddress(text) ? text : undefined;
}
