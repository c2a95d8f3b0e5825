const READINGS: [string, number, number, string[]][] = [
  ["greenhouse", 24.5, 71, []],
  ["cellar", 11.25, 83, ["damp"]],
  ["attic", 31, 38, ["hot", "dry"]],
  ["kitchen", 21.5, 52, []],
  ["garage", 14.75, 64, []],
  ["workshop", 18, 47, ["door open"]],
];

const readings = [0, 1, 2, 3, 4, 5].flatMap((hour) =>
  READINGS.map(([room, temperature, humidity, alerts], index) => ({
    room,
    hour,
    temperature: temperature + ((hour * (index + 2)) % 7) / 4,
    humidity: humidity - hour,
    alerts,
  })),
);

export const EXAMPLE = JSON.stringify({ station: "north-7", online: true, readings }, null, 2);
