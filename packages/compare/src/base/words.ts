/** Groups digits without `Intl`, whose start-up would cost more than a small comparison. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A mean, with a decimal while that tells much. */
export function mean(value: number): string {
  return value < 99.95 ? value.toFixed(1) : grouped(Math.round(value));
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

export function multiple(factor: number): string {
  return `${factor.toFixed(2)}×`;
}

/** Spells out the characters that would move the cursor, recolour the terminal or reorder the line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
