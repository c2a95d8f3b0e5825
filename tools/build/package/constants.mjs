import { parse } from "acorn";
import { full } from "acorn-walk";

/** @typedef {import("acorn").Program["body"][number]} Statement */

/**
 * Bundling turns each top-level `const` into a `var`, which the engine must load and check at every use. This gives
 * `const` back to those that nothing assigns to, so that sizes, masks and buffers fold into the hot code.
 * @param {string} source an ES module
 */
export function restoreConstants(source) {
  const assigned = assignedNames(source);
  return replaceStatements(source, (statement) => {
    if (statement.type !== "VariableDeclaration" || statement.kind !== "var") return undefined;
    let before = statement.start;
    const declarations = statement.declarations.map((declaration) => {
      const lineBreaks = lineBreaksIn(source.slice(before, declaration.start));
      before = declaration.end;
      const name = textOf(declaration.id, source);
      const isConstant = declaration.init && declaration.id.type === "Identifier" && !assigned.has(name);
      // An enum reads its own name while it is made.
      const isEnum = declaration.init && textOf(declaration.init, source).endsWith(`(${name} || {})`);
      return `${lineBreaks}${isConstant && !isEnum ? "const" : "var"} ${textOf(declaration, source)};`;
    });
    return declarations.join("");
  });
}

/** @param {string} text */
function lineBreaksIn(text) {
  return text.replace(/[^\n]/g, "");
}

/** The names that the codecs use for each item. Pinning all would add a kilobyte to a bundle, and no speed. */
const HOT = new Set(
  `countFloats decodeUtf8 IS_LITTLE_ENDIAN isArrayIndex isAscii isInt32 isInteger isPlainArray isPlainObject
  MAX_BYTES_PER_UNIT MAX_SIZE readFloats readVarint readVarintLength runtime STRING TAGGED_FLOAT_SIZE writeCount
  writeTaggedVarint writeText`.split(/\s+/),
);

/**
 * The engine cannot take an imported or exported name for a constant, so this puts a `const` on our side of the hot ones.
 * That is sound because our modules have no cycles, and export no variables.
 * @param {string} source an ES module
 */
export function pinBindings(source) {
  return replaceStatements(source, (statement) => {
    if (isOwnImport(statement)) {
      const names = statement.specifiers.map((name) => [
        textOf(Reflect.get(name, "imported"), source),
        name.local.name,
      ]);
      const imports = names.map(([imported, local]) => `${imported} as ${local}${HOT.has(imported) ? "$in" : ""}`);
      const pins = names.filter(([imported]) => HOT.has(imported)).map(([, local]) => ` const ${local} = ${local}$in;`);
      return `import { ${imports.join(", ")} } from ${statement.source.raw};${pins.join("")}`;
    }
    if (statement.type !== "ExportNamedDeclaration" || statement.source || statement.declaration) return undefined;
    const names = statement.specifiers.map(({ local, exported }) => [textOf(local, source), textOf(exported, source)]);
    const pins = names.filter(([, name]) => HOT.has(name)).map(([local, name]) => `const ${name}$out = ${local}; `);
    const exports = names.map(([local, name]) => `${HOT.has(name) ? `${name}$out` : local} as ${name}`);
    return `${pins.join("")}export { ${exports.join(", ")} };`;
  });
}

/**
 * @param {string} source
 * @param {(statement: Statement) => string | undefined} replace gives `undefined` to keep a statement
 */
function replaceStatements(source, replace) {
  let result = source;
  for (const statement of parseModule(source).body.toReversed()) {
    const text = replace(statement);
    if (text === undefined) continue;
    // Each statement keeps its number of lines, so that the source map still holds.
    const lost = lineBreaksIn(textOf(statement, source)).slice(lineBreaksIn(text).length);
    result = result.slice(0, statement.start) + text + lost + result.slice(statement.end);
  }
  return result;
}

/** @param {Statement} statement @returns {statement is import("acorn").ImportDeclaration} */
function isOwnImport(statement) {
  if (statement.type !== "ImportDeclaration" || statement.specifiers.length === 0) return false;
  return (
    statement.specifiers.every(({ type }) => type === "ImportSpecifier") &&
    /^(\.|@binjson\/)/.test(String(statement.source.value))
  );
}

/** @param {import("acorn").Node} node @param {string} source */
function textOf({ start, end }, source) {
  return source.slice(start, end);
}

/** @param {string} source */
function parseModule(source) {
  return parse(source, { ecmaVersion: "latest", sourceType: "module" });
}

/**
 * By name alone, whatever the scope: a name too many only stays a `var`.
 * @param {string} source
 */
function assignedNames(source) {
  const names = new Set();
  full(parseModule(source), (node) => {
    const isAssignment = ["AssignmentExpression", "ForInStatement", "ForOfStatement"].includes(node.type);
    const target = Reflect.get(node, isAssignment ? "left" : "argument");
    if ((!isAssignment && node.type !== "UpdateExpression") || target.type === "MemberExpression") return;
    for (const name of textOf(target, source).match(/[\w$]+/g) ?? []) names.add(name);
  });
  return names;
}
