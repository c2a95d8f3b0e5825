// Learns the strings of a place: frequent ones, templates with slots, and codes. What is left is text.

import { Alphabet, Choice, type TemplatePart } from "../model/places.ts";
import { Kind, Part } from "../tags.ts";
import { fitsCode, fitsTemplate, type Slots } from "../write/patterns.ts";
import { bySize, groupBy, log2, spread, sum } from "./costs.ts";
import { echoText, findSources } from "./echoes.ts";
import { cutIntoPieces, groupsOf, haveFewTimesOfDay, type Piece } from "./skeletons.ts";
import { BLOCKS, type Column, latestOf, remembered, type Sighting, type Survey } from "./survey.ts";

const MAX_CONSTANTS = 4096;
const MAX_CONSTANT_LENGTH = 4096;
const MAX_TEMPLATES = 32;
const MAX_TEMPLATE_LENGTH = 400;
const MAX_SLOTS = 12;
const MAX_CODES = 8;
const MAX_CODE_LENGTH = 255;
const SKELETON_PROBES = 600;

const textOf = ({ value }: Sighting) => value as string;

/** Gives the columns of the slots that it made. */
export function learnStrings(column: Column, sightings: Sighting[], survey: Survey): Column[] {
  if (sightings.length === 0) return [];
  const fresh = learnConstants(column, sightings, survey);
  // Each constant was new once, and shows what the next new one may look like.
  const examples = [...groupBy(sightings, textOf).values()].filter(([first]) => first.choice).map(([first]) => first);
  const slots = new Map<string, Column>();
  let rest = column.owner ? fresh : learnTemplates(column, fresh, examples, slots, survey);
  rest = learnCodes(column, rest, examples, survey);
  const text = rest.length > 0 || examples.length > 2 ? column.offer(Kind.Text, {}, 0.3) : undefined;
  for (const sighting of rest) sighting.choice = text;
  return [...slots.values()];
}

/** Gives the sightings that later messages would not have found among the constants. */
function learnConstants(column: Column, sightings: Sighting[], survey: Survey): Sighting[] {
  const groups = bySize(groupBy(sightings, textOf)).filter(([text]) => text.length <= MAX_CONSTANT_LENGTH);
  const spans = groups.map(([, group]) => (group.length === 1 ? 1 : new Set(group.map(({ block }) => block)).size));
  const inBlocks = (count: number) => spans.filter((span) => span === count);
  // How often a value that only one block has comes again, judged by those that did.
  const returns = Math.min(1, (2 * inBlocks(2).length + 0.3) / (inBlocks(1).length + 0.3));
  for (const [value, group] of groups.slice(0, MAX_CONSTANTS)) {
    if (survey.recurs(group)) {
      const choice = column.offer(Kind.Constant, { value });
      for (const sighting of group) sighting.choice = choice;
      continue;
    }
    const isCurrent = group[0].block === BLOCKS - 1 && group.length > 1;
    const hope = Math.max(returns * group.length, isCurrent ? group.length / 4 : 0);
    const isFew = groups.length < 128 && survey.thrift === 1;
    if (hope > (0.02 + value.length / 400) * survey.thrift || isFew) column.offer(Kind.Constant, { value }, hope * 0.7);
  }
  return sightings.filter(({ choice }) => choice === undefined);
}

function learnTemplates(
  column: Column,
  sightings: Sighting[],
  examples: Sighting[],
  slots: Map<string, Column>,
  survey: Survey,
): Sighting[] {
  const short = [...sightings, ...examples]
    .filter((sighting) => textOf(sighting).length <= MAX_TEMPLATE_LENGTH)
    .sort((a, b) => a.order - b.order);
  if (short.length < 3) return sightings;
  const source = findSources(short, survey).find((candidate) => candidate !== column);
  const echoes = new Map(
    source ? latestOf(source, short).map((earlier, index) => [short[index], remembered(earlier)]) : [],
  );
  const probes = spread(short, SKELETON_PROBES);
  const areDays = haveFewTimesOfDay(probes.map(textOf));
  const skeletons = probes.map((sighting) => {
    const echo = echoText(echoes.get(sighting));
    return { sighting, ...cutIntoPieces(textOf(sighting), echo && echo.length > 6 ? echo : undefined, areDays) };
  });
  const groups = groupBy(skeletons, ({ pieces, end }) =>
    pieces.length > 4 * MAX_SLOTS ? undefined : pieces.map(({ before, form }) => `${before}\0${form}\0`).join("") + end,
  );
  let rest = short;
  let count = 0;
  for (const [, group] of bySize(groups)) {
    if (count === MAX_TEMPLATES || group.length < Math.max(3 * survey.thrift, probes.length / 200)) break;
    const draft = draftTemplate(
      group.map(({ pieces }) => pieces),
      group[0].end,
    );
    if (draft === undefined) continue;
    const trial = Object.assign(new Choice(Kind.Template), {
      parts: draft.parts.map((part) => ({ ...part, place: source ?? survey.blank })),
      value: draft.end,
    });
    const hits: [Sighting, Slots][] = [];
    const slotValues: Slots = [];
    for (const sighting of rest) {
      if (source) survey.memory[source.cell] = echoes.get(sighting);
      if (fitsTemplate(trial, textOf(sighting), survey.memory, slotValues)) hits.push([sighting, slotValues.slice()]);
    }
    if (hits.length < 3) continue;
    const parts = placeSlots(trial.parts, column, slots, survey);
    const choice = column.offer(Kind.Template, { parts, value: draft.end }, 0.3);
    for (const [sighting, values] of hits) {
      sighting.choice ??= choice;
      for (const [index, { kind, place }] of parts.entries()) {
        if (kind === Part.Echo) continue;
        if (sighting.choice === choice) sighting.addInner(values[index], place as Column);
        else (place as Column).addExample(values[index], sighting);
      }
    }
    const taken = new Set(hits.map(([sighting]) => sighting));
    rest = rest.filter((sighting) => !taken.has(sighting));
    count++;
  }
  return sightings.filter(({ choice }) => choice === undefined);
}

type PartDraft = Omit<TemplatePart, "place">;

/** A word that all the rows share is literal text. Mere words with spaces between them are prose, and no template. */
function draftTemplate(rows: Piece[][], ending: string): { parts: PartDraft[]; end: string } | undefined {
  const parts: PartDraft[] = [];
  let literal = "";
  for (const [index, { kind, before, text, form }] of rows[0].entries()) {
    const pieces = rows.map((row) => row[index]);
    literal += before;
    const isSame = pieces.every((piece) => piece.text === text);
    if (isSame && kind !== Part.Echo && (form === "word" || (text.length < 3 && rows.length > 20))) literal += text;
    else {
      parts.push({ kind, before: literal, groups: kind === Part.Number ? groupsOf(pieces) : [] });
      literal = "";
    }
  }
  const end = literal + ending;
  const words = parts.filter(({ kind }) => kind === Part.Word).length;
  const literalLength = sum(parts, ({ before }) => before.trim().length) + end.length;
  const isProse = words === parts.length ? literalLength < 2 * words + 1 : words > 4 + literalLength / 2;
  return isProse || parts.length === 0 || parts.length > MAX_SLOTS ? undefined : { parts, end };
}

/** Templates of one place share the slots that look alike. */
function placeSlots(parts: TemplatePart[], owner: Column, slots: Map<string, Column>, survey: Survey): TemplatePart[] {
  const taken = new Set<string>();
  return parts.map((part) => {
    if (part.kind === Part.Echo) return part;
    let name = JSON.stringify([part.before.slice(-4), part.groups]);
    while (taken.has(name)) name += "+";
    taken.add(name);
    const place = slots.get(name) ?? Object.assign(survey.newColumn(), { owner });
    slots.set(name, place);
    return { ...part, place };
  });
}

const CLASSES = ["0123456789", "abcdef", "ABCDEF", "ghijklmnopqrstuvwxyz", "GHIJKLMNOPQRSTUVWXYZ"];

/** Strings of one length whose characters look random: hashes, UUIDs and tokens. */
function learnCodes(column: Column, sightings: Sighting[], examples: Sighting[], survey: Survey): Sighting[] {
  const texts = [...new Set([...sightings, ...examples].map(textOf))].filter((text) => /^[!-~]{2,}$/.test(text));
  for (const [length, group] of bySize(groupBy(texts, (text) => text.length)).slice(0, MAX_CODES)) {
    if (length > MAX_CODE_LENGTH || group.length < 2 * survey.thrift || group.length * length < 48) continue;
    for (const [index, letters] of draftCodes(spread(group, 400)).entries()) {
      const alphabets = new Map(letters.map((each) => [each, new Alphabet(each)]));
      const choice = column.offer(
        Kind.Code,
        { alphabets: letters.map((each) => alphabets.get(each) as Alphabet) },
        0.5 / (index + 1),
      );
      for (const sighting of sightings)
        if (!sighting.choice && fitsCode(choice, textOf(sighting))) sighting.choice = choice;
    }
  }
  return sightings.filter(({ choice }) => choice === undefined);
}

/** The alphabets of a code that fits the texts closely, and of a looser one for when their fixed start moves on. */
function draftCodes(texts: readonly string[]): string[][] {
  const seen = Array.from(texts[0], (_, at) => [...new Set(texts.map((text) => text[at]))].sort().join(""));
  const varying = texts.flatMap((text) => [...text].filter((_, at) => seen[at].length > 1));
  const counts = groupBy(varying, (letter) => letter);
  const classes = CLASSES.filter((letters) => [...letters].some((letter) => counts.has(letter)));
  const pool = [...new Set([...classes.join(""), ...counts.keys()])].sort().join("");
  const close = seen.map((letters) => {
    const isSure =
      letters.length === 1 ? texts.length > 3 || !pool.includes(letters) : texts.length > 8 * letters.length;
    return isSure ? letters : pool;
  });
  const entropy =
    sum([...counts.values()], ({ length }) => log2(varying.length / length) * length) + 0.72 * counts.size;
  const cost = sum(close, ({ length }) => log2(length)) * texts.length;
  if (cost > 1.04 * entropy || !/\d/.test(pool) || !isUnrelated(texts, seen, pool)) return [];
  const loose = close.map((letters) => (pool.includes(letters[0]) ? pool : letters));
  return loose.join() === close.join() ? [close] : [close, loose];
}

/** Words and phrases share runs of characters far more often than random codes do. */
function isUnrelated(texts: readonly string[], seen: string[], pool: string): boolean {
  const size = pool.length > 20 ? 4 : 6;
  const runs = texts
    .flatMap((text) =>
      Array.from(text.slice(size - 1), (_, at) =>
        seen.slice(at, at + size).every(({ length }) => length > 1) ? text.slice(at, at + size) : "",
      ),
    )
    .filter(Boolean);
  return new Set(runs).size >= 0.85 * runs.length;
}
