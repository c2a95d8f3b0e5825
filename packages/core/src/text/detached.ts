/** Longer strings would leave most of a window unused. */
export const MAX_WINDOWED_SIZE = 512;

/** The same text, but not holding on to a window. For strings that outlive their message in a cache. */
export function detached(text: string): string {
  if (text.length > MAX_WINDOWED_SIZE) return text;
  // The engine stores a property's name once, by itself, and later compares it by identity.
  const holder: Record<string, 0> = Object.create(null);
  holder[text] = 0;
  return Object.keys(holder)[0];
}
