/** Messages of an exchange's feed, the same for each seed. With `wideIds`, each has a 64-bit id. */
export function feedOf(count, { seed = 7, wideIds = false } = {}) {
  let state = seed;
  const random = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  return Array.from({ length: count }, (_, index) => ({
    type: ["ticker", "trade", "update"][random(3)],
    id: wideIds ? 2n ** 62n + BigInt(random(2 ** 30)) : 5000 + index,
    product: ["BTC-USD", "ETH-USD", "SOL-EUR", "ADA-GBP"][random(4)],
    price: (400_000 + random(5000)) / 100,
    side: random(2) ? "buy" : "sell",
    sizes: Array.from({ length: 1 + random(3) }, () => random(1000)),
  }));
}

/** JSON, with the digits of each bigint. */
export const exactly = (value) =>
  JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `<${item}>` : item)).replace(/"<(\d+)>"/g, "$1");

export const exactLinesOf = (messages) => messages.map((message) => `${exactly(message)}\n`).join("");
