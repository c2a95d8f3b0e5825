import { Float } from "@binjson/core";

/** Numbers from 0 up to 1 that are the same in every engine. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) / 2 ** 24;
  };
}

const WORDS = "the order was sent to wrong right address and came back late early früh 遅い parcel box".split(" ");
const SHOPS = { Oslo: "NOK", Kyoto: "JPY", Lima: "PEN", Graz: "EUR" };

/** Made-up orders, oldest first. Between them, their fields lead a Terse model to each kind of choice. */
export function events(count, seed = 1) {
  const random = randomFrom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const pick = (items) => items[below(items.length)];
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join("");
  return Array.from({ length: count }, (_, index) => {
    const [shop, currency] = pick(Object.entries(SHOPS));
    const time = 1_760_000_000_000 + index * 5000 + below(5000);
    const token = hex(16);
    return {
      id: 1000 + index,
      token,
      url: `https://example.com/orders/${token}/status`,
      trace: token,
      shop,
      currency,
      placed: new Date(time).toISOString(),
      due: new Date(time + 86_400_000),
      serial: BigInt(7_000_000 + below(1000)),
      total: `${below(500)}.${below(10)}${below(10)}`,
      till: `till ${pick(["north", "south", "east"])}-${below(900)}`,
      range: [index * 1000 + below(900), 0].map((start, at, [first]) => (at ? first + below(9) : start)),
      weight: below(10_000) / 100,
      score: random() / 3,
      level: Math.fround(random() / 3),
      rate: new Float(below(20)),
      paid: below(4) > 0,
      ...(below(5) === 0 && { coupon: below(2) ? null : "SPRING" }),
      lines: Array.from({ length: below(4) }, () => ({ sku: below(40), count: 1 + below(3) })),
      stock: Object.fromEntries(Array.from({ length: 1 + below(2) }, () => [`bin${below(5000)}`, below(50)])),
      note: Array.from({ length: 3 + below(12) }, () => pick(WORDS)).join(" "),
    };
  });
}

/** Made-up measurements, oldest first. Their floats have all their digits, and yet say little. */
export function readings(count, seed = 1) {
  const random = randomFrom(seed);
  const below = (bound) => Math.floor(random() * bound);
  return Array.from({ length: count }, (_, index) => ({
    sum: below(500) / 100 + 0.1 - 3,
    single: Math.fround(below(1000) / 10),
    share: below(977) / 977,
    narrow: 1 / 3 + below(2 ** 20) / 2 ** 54,
    seconds: (1_760_000_000_000_000 + index * 100 + below(100)) / 1e6,
    day: new Date(Date.UTC(2000, 0, 1 + below(1000), 7 + below(2))).toISOString(),
  }));
}

/** Values that a model of the events does not expect, made from one of them. */
export function oddEvents(event) {
  const { id, ...rest } = event;
  return [
    { ...rest, id, added: { sku: 3, count: 2 } },
    {
      ...event,
      id: "seven",
      shop: "Ürümqi",
      placed: "yesterday",
      weight: -0,
      rate: new Float(-1e9),
      lines: null,
      total: "007.5",
    },
    { ...event, serial: 2n ** 63n, trace: String(2n ** 63n), paid: undefined, score: Number.NaN, due: new Date(-1) },
    { batch: [event, event] },
    [{ "": Uint8Array.of(1, 2), x: 1 }, { "": [], x: 2 }, "\u0000\u007f\u0080 \u{10ffff}"],
  ];
}
