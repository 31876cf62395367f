/** A version 4 UUID. `crypto.randomUUID` is missing on pages without HTTPS. @deferred */
export function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, position: number) => {
    const byte = bytes[position] as number;
    // The digit `y` names the variant, and is 8, 9, a or b.
    const digit = kind === 'x' ? byte % 16 : 8 + (byte % 4);
    return digit.toString(16);
  });
}
