import { limitOption } from "@binjson/core/internal";
import { DEFAULT_MAX_SIZE, Model, type ModelOptions } from "../model/model.ts";
import type { EncodeOptions } from "../options.ts";
import { Kind, SINGLETONS } from "../tags.ts";
import { learnEchoes } from "./echoes.ts";
import { learnGuide } from "./guides.ts";
import { learnNumbers } from "./numbers.ts";
import { type Sample, selectSamples } from "./samples.ts";
import { Serializer } from "./serialize.ts";
import { learnStrings } from "./strings.ts";
import { learnArrays, learnKeyOrder, learnObjects, Structure } from "./structure.ts";
import { type Column, remembered, Survey } from "./survey.ts";
import { Corpus } from "./text.ts";

const MIN_SIZE = 1024;

/** The options of `train`. Pass the `replacer` and the limits with which the messages will be written. */
export interface TrainOptions
  extends ModelOptions,
    Pick<EncodeOptions, "replacer" | "maxDepth" | "maxMapLength" | "maxKeyCollisions"> {}

/**
 * Learns a model from messages like those that it will carry, oldest first. The model holds text from the samples,
 * so it is as private as they are. Of very many samples, an even selection is looked at.
 *
 * @throws {EncodeError} for a sample that `encode` refuses
 * @example const model = train(lastWeeksEvents);
 */
export function train(samples: Iterable<unknown>, options: TrainOptions = {}): Model {
  const maxSize = limitOption("maxSize", options.maxSize, DEFAULT_MAX_SIZE);
  if (maxSize < MIN_SIZE) throw new TypeError(`the option maxSize must be ${MIN_SIZE} or more`);
  if (typeof samples !== "object" || typeof samples?.[Symbol.iterator] !== "function") {
    throw new TypeError("train takes an iterable of samples, such as an array");
  }
  const selected = selectSamples(samples, options);
  for (let thrift = 1; ; ) {
    const bytes = learn(selected, thrift, maxSize);
    if (bytes.length <= maxSize) return Model.from(bytes, { maxSize });
    // A model shrinks about with the root of the thrift.
    const excess = bytes.length / maxSize;
    thrift *= Math.min(16, Math.ceil(1.5 * excess * excess));
  }
}

/** Gives the model's file, which may be too large. */
function learn(samples: Sample[], thrift: number, maxSize: number): Uint8Array {
  const survey = new Survey(samples, thrift);
  const { columns } = survey;
  if (samples.length >= thrift) new Structure(survey).spread(survey.newColumn(), survey.roots, "");
  for (const { sightings } of columns) sightings.sort((a, b) => a.order - b.order);
  // An earlier place comes first, so that its slots are there for a later one to repeat.
  const placed = columns.filter(({ sightings }) => sightings.length > 0);
  for (const column of placed.sort((a, b) => a.sightings[0].order - b.sightings[0].order)) learnChoices(column, survey);
  for (const column of columns) {
    const { sightings } = column;
    column.varies =
      sightings.length !== samples.length || sightings.some(({ choice }) => choice !== sightings[0].choice);
  }
  for (const column of columns.slice(1)) learnGuide(column, survey);

  learnKeyOrder(survey);

  const corpus = new Corpus(survey);
  const serializer = new Serializer(columns);
  let bytes = serializer.write(corpus.learn(0));
  // The size of the contexts is known beforehand only to within a few bytes in a thousand.
  for (let room = 0.99 * (maxSize - bytes.length); room > 0; room -= 2 * (bytes.length - maxSize)) {
    bytes = serializer.write(corpus.learn(room));
    if (bytes.length <= maxSize) break;
  }
  return bytes;
}

function learnChoices(column: Column, survey: Survey): void {
  const { sightings } = column;
  learnArrays(column, survey);
  learnObjects(column, survey);
  for (const value of SINGLETONS) {
    const alike = sightings.filter((sighting) => sighting.value === value);
    const isOther = typeof value === "boolean" && sightings.some((sighting) => sighting.value === !value);
    const choice = alike.length > 0 || isOther ? column.offer(Kind.Constant, { value }, isOther ? 0.2 : 0) : undefined;
    for (const sighting of alike) sighting.choice = choice;
  }
  const scalars = sightings.filter(
    ({ value }) => typeof value === "string" || (Number.isFinite(value) && !Object.is(value, -0)),
  );
  const rest = column.holdsKeys ? scalars : learnEchoes(column, scalars, survey);
  learnNumbers(
    column,
    rest.filter(({ value }) => typeof value === "number"),
    survey,
  );
  // Dates, bigints and whole floats.
  const typed = sightings.filter((each) => typeof each.value !== "number" && typeof remembered(each) === "number");
  learnNumbers(column, typed, survey);
  const inner = learnStrings(
    column,
    rest.filter(({ value }) => typeof value === "string"),
    survey,
  );
  if (column.keys !== survey.blank) inner.push(column.keys as Column);
  for (const { sightings } of inner) sightings.sort((a, b) => a.order - b.order);
  for (const each of inner) learnChoices(each, survey);
}
