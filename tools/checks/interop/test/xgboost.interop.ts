import { join } from "node:path";
import { readFile, writeFile } from "@binjson/ubjson/node";
import { expect, inject, it } from "vitest";
import { PYTHON, peerFile, run } from "./peers.ts";

const folder = inject("folder");
const predictions = (...args) => JSON.parse(run(PYTHON, [peerFile("model.py"), ...args]));

async function train(booster, decodeOptions = { useTypedArrays: true }) {
  const file = join(folder, "trained.ubj");
  const expected = predictions(file, booster);
  return { expected, model: await readFile(file, decodeOptions) };
}

async function predict(model, encodeOptions = { lengths: "int64" }) {
  const file = join(folder, "rewritten.ubj");
  await writeFile(file, model, encodeOptions);
  return predictions(file);
}

it.each(["gbtree", "gblinear"])("predicts the same from a %s model that we read and wrote", async (booster) => {
  const { model, expected } = await train(booster);
  expect(model.learner.feature_names).toEqual(["width", "höhe", "depth", "kind"]);
  expect(new Set(expected).size).toBeGreaterThan(50);
  expect(await predict(model)).toEqual(expected);
});

it("follows an edit to the model", async () => {
  const { model, expected } = await train("gblinear");
  model.learner.gradient_booster.model.weights.fill(0);
  model.learner.learner_model_param.base_score = "7";
  expect(await predict(model)).toEqual(expected.map(() => 7));
});

it("reads no length but an int64", async () => {
  const { model } = await train("gbtree");
  await expect(predict(model, {})).rejects.toThrow('Expecting: "L"');
});

it("refuses a model whose typed arrays became plain", async () => {
  const { model } = await train("gbtree", {});
  await expect(predict(model)).rejects.toThrow("Invalid cast");
});

it("refuses a dart model whose weights of 1.0 became integers, and takes one whose floats were kept", async () => {
  await expect(predict((await train("dart")).model)).rejects.toThrow("Invalid cast, from Integer to Number");
  const { model, expected } = await train("dart", { useTypedArrays: true, floats: "exact" });
  expect(await predict(model)).toEqual(expected);
});
