/** Mixes the bits one to one, so that the choice cannot fall in step with a pattern in the data. */
export function scrambled(index: number): number {
  const mixed = Math.imul(index ^ (index >>> 16), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}
