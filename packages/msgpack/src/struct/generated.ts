import {
  generate,
  hasOwn,
  literalKey,
  Refusal,
  setOwn,
  storeSource,
  stringLiteral,
  viewOf,
  writeText,
} from "@binjson/core/internal";
import { MAX_SIZE, writeCount } from "../items/numbers.ts";
import { STRING } from "../items/strings.ts";
import { skip } from "../lowlevel/skip.ts";
import { Tag } from "../tags.ts";
import { asFields, enterArray, enterMap, startArray } from "./containers.ts";
import { ambiguousGap, type Field, isInherited, type Layout, missingValue, nilIsAbsent } from "./layout.ts";
import { Mismatch, type Part } from "./part.ts";

// Each struct and list gets functions of its own, so that every call and property access in them sees one target.
// A field's name enters the source only as an escaped literal, and its key only as numbers.

/** Past this many fields, the engine would not optimize the code. */
const MAX_FIELDS = 256;
/** An object with just the schema's keys, in their order, needs no closer look. */
const EXTRAS_CHECK =
  "let seen=0; for(const name in object) if(name!==names[seen++]){layout.checkExtras(object); break}";

function generatePart(write: string, read: string, scope: Record<string, unknown>): Part | undefined {
  const source = `return {write(writer,object,depth){${write}},read(cursor,depth){${read}}}`;
  return generate<Part>(source, { Refusal, Mismatch, enterArray, ...scope });
}

export function generatedList({ write, read }: Part): Part | undefined {
  return generatePart(
    `const count=startArray(writer,object,depth); let index=0;
    try{for(;index<count;index++) writeItem(writer,object[index],depth+1)}
    catch(error){throw Refusal.within(error,object,index)}`,
    `const count=enterArray(cursor,depth); if(count===0) return [];
    const array=new Array(count); let index=0;
    try{for(;index<count;index++) array[index]=readItem(cursor,depth+1)}
    catch(error){throw Mismatch.within(error,index)}
    return array`,
    { startArray, writeItem: write, readItem: read },
  );
}

/** `isDefault` says that no option changes how strings and numbers are written. */
export function generatedStruct(layout: Layout, maxStrLength: number, isDefault: boolean): Part | undefined {
  const { fields } = layout;
  if (fields.length > MAX_FIELDS) return undefined;
  const scope: Record<string, unknown> = {
    layout,
    asFields,
    enterMap,
    skip,
    hasOwn,
    setOwn,
    missingValue,
    ambiguousGap,
  };
  Object.assign(scope, { writeCount, writeText, STRING });
  scope.names = fields.map(({ name }) => name);
  fields.forEach(({ part, fallback }, index) => {
    Object.assign(scope, { [`write${index}`]: part.write, [`read${index}`]: part.read });
    if (fallback) scope[`fallback${index}`] = fallback;
  });
  const reads = layout.asArray ? arrayReads(layout) : mapReads(layout, maxStrLength);
  const read = `const input=cursor.input,start=input.offset;
    let left=${layout.asArray ? "enterArray" : "enterMap"}(cursor,depth),field=0;
    ${each(fields, (_, index) => `let v${index};`)}
    try{${reads}}catch(error){throw Mismatch.within(error,names[field])}
    ${objectSource(fields)}`;
  return generatePart(writeSource(layout, isDefault), read, scope);
}

function each(fields: readonly Field[], source: (field: Field, index: number) => string): string {
  return fields.map(source).join("\n");
}

function mayStayAbsent({ optional, fallback }: Field): boolean {
  return optional && fallback === undefined;
}

function writeSource({ fields, order, asArray, refusesExtras }: Layout, isDefault: boolean): string {
  const always = fields.map((field) => !mayStayAbsent(field));
  const least = asArray ? always.lastIndexOf(true) + 1 : always.filter(Boolean).length;
  const counting = each(fields, (_, index) => {
    if (always[index] || (asArray && index < least)) return "";
    return `if(v${index}!==undefined) ${asArray ? `count=${index + 1}` : "count++"};`;
  });
  const tags = asArray ? [Tag.FixArray, Tag.Array16] : [Tag.FixMap, Tag.Map16];
  return `if(typeof object!=="object"||object===null||object.constructor!==Object) asFields(object);
    writer.nesting.enter(object,depth);
    ${refusesExtras ? EXTRAS_CHECK : ""}
    ${each(fields, propertySource)}
    const output=writer.output; let count=${least},field=0,at,view;
    ${counting}
    writeCount(output,${tags.join()},count);
    try{${order.map((index) => fieldWrite(fields[index], index, asArray, isDefault)).join("\n")}}
    catch(error){throw Refusal.within(error,object,names[field])}`;
}

function propertySource({ name, fallback }: Field, index: number): string {
  const literal = stringLiteral(name);
  const guard = isInherited(name) ? `!hasOwn(object,${literal})?undefined:` : "";
  return `let v${index}=${guard}object[${literal}];${fallback ? defaulting(index) : ""}`;
}

function defaulting(index: number): string {
  return `if(v${index}===undefined) v${index}=fallback${index}();`;
}

function fieldWrite({ optional, part, spelling }: Field, index: number, asArray: boolean, isDefault: boolean): string {
  const put = part.plain === "string" ? `writeText(output,v${index},STRING);` : numberSource(`v${index}`);
  const shortcut = isDefault && part.plain ? `if(typeof v${index}==="${part.plain}") {${put}} else` : "";
  const value = `${shortcut} write${index}(writer,v${index},depth+1)`;
  const key = storeSource(asArray ? new Uint8Array(0) : spelling, MAX_SIZE);
  const write = `field=${index}; if(v${index}!==undefined){${key}${value}}`;
  if (!optional) return `${write} else throw missingValue();`;
  if (!asArray) return write;
  return `${write} else if(${index}<count) ${part.takesNil ? "throw ambiguousGap();" : `output.writeU8(${Tag.Nil});`}`;
}

/** The commonest numbers are written in place, since the engine inlines only the first few calls in a function. */
function numberSource(value: string): string {
  return `at=output.offset; if(${value}>0&&(${value}&0xffff)===${value}){
      if(${value}<0x80){view.setUint8(at,${value}); output.offset=at+1}
      else if(${value}<0x100){view.setUint16(at,${Tag.Uint8 << 8}|${value}); output.offset=at+2}
      else{view.setUint8(at,${Tag.Uint16}); view.setUint16(at+1,${value}); output.offset=at+3}}
    else if(Math.floor(${value})<${value}){
      view.setUint8(at,${Tag.Float64}); view.setFloat64(at+1,${value}); output.offset=at+${MAX_SIZE}}
    else writer.writeNumber(${value});`;
}

function fieldRead(field: Field, index: number): string {
  const absent = nilIsAbsent(field) ? `input.skipIf(${Tag.Nil})?undefined:` : "";
  return `field=${index}; v${index}=${absent}read${index}(cursor,depth+1);`;
}

function arrayReads({ fields }: Layout): string {
  return `${each(fields, (field, index) => `if(left>${index}){${fieldRead(field, index)}}`)}
    if(left>${fields.length}) skip(cursor,left-${fields.length},depth+1);`;
}

/** Tries each key in the order that this struct writes them, then looks up whatever is left. */
function mapReads({ fields, order }: Layout, maxStrLength: number): string {
  // A predicted key is never measured.
  const predictable = order.filter((index) => fields[index].utf8.length <= maxStrLength);
  const predictions = predictable.map((index) => {
    const { spelling } = fields[index];
    return `at=input.offset;
      if(left>0&&at+${spelling.length}<=end&&${keyTest(spelling)}){
        left--; input.offset=at+${spelling.length}; ${fieldRead(fields[index], index)}}`;
  });
  return `const view=input.view,end=input.end; let at; ${predictions.join("\n")}
    for(;left>0;left--) switch(layout.findField(cursor,depth+1)){
      ${each(fields, (field, index) => `case ${index}: ${fieldRead(field, index)} break;`)}}`;
}

/** Compares a word at a time. The last word overlaps the one before it. */
function keyTest(spelling: Uint8Array): string {
  const { length } = spelling;
  if (length < 4) return Array.from(spelling, (byte, at) => `view.getUint8(at+${at})===${byte}`).join("&&");
  const places = Array.from({ length: Math.ceil(length / 4) }, (_, word) => Math.min(word * 4, length - 4));
  return places.map((at) => `view.getInt32(at+${at},true)===${viewOf(spelling).getInt32(at, true)}`).join("&&");
}

function objectSource(fields: readonly Field[]): string {
  const checks = each(fields, ({ optional, fallback }, index) => {
    if (fallback) return defaulting(index);
    return optional ? "" : `if(v${index}===undefined) throw layout.missing(${index},start);`;
  });
  const literal = (some: readonly Field[]): string =>
    `{${some.map(({ name }, index) => `${literalKey(name)}:v${index}`).join()}}`;
  const first = fields.findIndex(mayStayAbsent);
  if (first < 0) return `${checks} return ${literal(fields)}`;
  const present = fields.flatMap((field, index) => (mayStayAbsent(field) ? [`v${index}!==undefined`] : []));
  const additions = each(fields, ({ name }, index) => {
    if (index < first) return "";
    const key = stringLiteral(name);
    const add = isInherited(name) ? `setOwn(object,${key},v${index})` : `object[${key}]=v${index}`;
    return `if(v${index}!==undefined) ${add};`;
  });
  return `${checks} if(${present.join("&&")}) return ${literal(fields)};
    const object=${literal(fields.slice(0, first))}; ${additions} return object`;
}
