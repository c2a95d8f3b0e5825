import type { Request } from "../request.ts";

const READINGS: [string, number, number, string[]][] = [
  ["greenhouse", 24.5, 71, []],
  ["cellar", 11.25, 83, ["damp"]],
  ["attic", 31, 38, ["hot", "dry"]],
  ["kitchen", 21.5, 52, []],
  ["garage", 14.75, 64, []],
  ["workshop", 18, 47, ["door open"]],
];

const readings = [...Array(24).keys()].flatMap((hour) =>
  READINGS.map(([room, temperature, humidity, alerts], index) => ({
    room,
    hour,
    temperature: temperature + ((hour * (index + 2)) % 7) / 4,
    humidity: humidity - hour,
    alerts,
  })),
);

/** Gives a function that picks a whole number below its argument, in the same sequence on every visit. */
function dice(): (sides: number) => number {
  let state = 1;
  return (sides) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % sides;
  };
}

function linesOf(count: number, make: (index: number, roll: (sides: number) => number) => unknown): string {
  const roll = dice();
  return Array.from({ length: count }, (_, index) => `${JSON.stringify(make(index, roll))}\n`).join("");
}

const CITIES = ["Lisbon", "Oslo", "Zürich", "Kraków", "Dublin", "Turin", "Ghent"];
const GOODS = ["kettle", "teapot", "green tea", "oolong", "strainer", "cup and saucer"];

const orders = (): string =>
  linesOf(120, (index, roll) => ({
    id: 70_400 + index,
    status: ["paid", "paid", "shipped", "refunded"][roll(4)],
    customer: { id: 1000 + roll(9000), city: CITIES[roll(CITIES.length)], member: roll(3) === 0 },
    items: Array.from({ length: 1 + roll(3) }, () => ({ name: GOODS[roll(GOODS.length)], quantity: 1 + roll(4) })),
    total: (500 + roll(12_000)) / 100,
  }));

const trades = (): string =>
  linesOf(240, (index, roll) => ({
    type: "trade",
    sequence: 5_120_000 + index,
    symbol: ["TEA-EUR", "TEA-USD", "COCOA-EUR"][roll(3)],
    side: roll(2) === 0 ? "buy" : "sell",
    price: (41_800 + roll(400)) / 100,
    size: 1 + roll(50),
  }));

/** One for each use. */
export const EXAMPLES: { title: string; make(): Pick<Request, "source" | "exampleOf"> }[] = [
  { title: "orders", make: () => ({ source: orders(), exampleOf: "messages" }) },
  { title: "trades", make: () => ({ source: trades(), exampleOf: "socket" }) },
  {
    title: "readings",
    make: () => ({ source: JSON.stringify({ station: "north-7", readings }, null, 2), exampleOf: "file" }),
  },
];
