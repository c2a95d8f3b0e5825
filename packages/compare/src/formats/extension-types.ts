const LZ4_TYPES = [98, 99];

/** What a MessagePack extension of this type is known to hold. */
export function extensionName(type: number): string | undefined {
  return LZ4_TYPES.includes(type) ? "MessagePack-CSharp's LZ4 compression" : undefined;
}
