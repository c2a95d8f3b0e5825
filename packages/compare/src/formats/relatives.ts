export const OLD_UBJSON = "UBJSON before draft 12";

/** The relative of UBJSON that has this marker. */
export function ubjsonRelativeWith(byte: number): string | undefined {
  const marker = String.fromCharCode(byte);
  if (marker === "B") return `BJData or ${OLD_UBJSON}`;
  if ("umMh".includes(marker)) return "BJData";
  return "oOaAsE".includes(marker) ? OLD_UBJSON : undefined;
}
