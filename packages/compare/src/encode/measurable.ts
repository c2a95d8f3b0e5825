import { objectFrom } from "@binjson/core/internal";
import { isFields } from "../base/fields.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { Fitter } from "./fit.ts";

const MAX_SHOWN_PATH = 200;

/**
 * Gives a function that makes a decoded message what JSON would hold of it, since sizes are measured against that.
 * Binary and dates stay, for the formats that have them. Each kind of change is told once.
 */
export function measurer(onChange: (change: string) => void): (message: unknown) => unknown {
  const told = new Set<string>();
  const fitter = new Fitter(
    JSON_FORMAT,
    ({ subject, outcome }, path) => {
      const change = `${subject} ${outcome}`;
      if (!told.has(change)) onChange(`${change}, first at ${path().slice(0, MAX_SHOWN_PATH)}`);
      told.add(change);
    },
    { keepsOwnTypes: true },
  );
  return (message) => withObjects(fitter.fit(message));
}

function withObjects(value: unknown): unknown {
  if (value instanceof Map) return objectFrom([...value.keys()], [...value.values()].map(withObjects));
  if (Array.isArray(value)) return value.map(withObjects);
  return isFields(value) ? objectFrom(Object.keys(value), Object.values(value).map(withObjects)) : value;
}
