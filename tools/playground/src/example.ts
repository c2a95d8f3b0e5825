const READINGS = [
  ["greenhouse", 24.5, 71, []],
  ["cellar", 11.25, 83, ["damp"]],
  ["attic", 31, 38, ["hot", "dry"]],
  ["kitchen", 21.5, 52, []],
  ["garage", 14.75, 64, []],
  ["workshop", 18, 47, ["door open"]],
];

const readings = READINGS.map(([room, temperature, humidity, alerts]) => ({ room, temperature, humidity, alerts }));

export const EXAMPLE = JSON.stringify({ station: "north-7", online: true, readings }, null, 2);
