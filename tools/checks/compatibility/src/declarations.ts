import ts from "typescript-api";
import type { Package } from "./entries.ts";
import { type Export, readExports } from "./exports.ts";
import { isForeign, Names } from "./names.ts";
import { TypePrinter } from "./type-printer.ts";

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** The lines for each entry of these packages. */
export function listEntries(packages: Package[]): Map<string, string[]> {
  const { checker, exports } = readExports(packages);
  return new Map(
    packages
      .flatMap(({ entries }) => entries)
      .map((entry) => {
        const names = new Names(checker, exports, entry);
        const printer = new TypePrinter(checker, names);
        const lines = exports
          .filter((item) => item.entry === entry)
          .flatMap((item) => {
            if (names.isHome(item))
              return [...valueLines(item, checker, printer), ...typeLines(item, checker, printer)];
            return `${item.hasValue ? "const" : "type"} ${item.name} = ${names.ofSymbol(item.symbol)}`;
          });
        return [entry, lines];
      }),
  );
}

function valueLines({ name, symbol, hasValue }: Export, checker: ts.TypeChecker, printer: TypePrinter): string[] {
  if (!hasValue) return [];
  if (symbol.flags & ts.SymbolFlags.Enum) {
    const members = symbol.declarations?.filter(ts.isEnumDeclaration).flatMap((node) => [...node.members]) ?? [];
    const lines = members.map((member) => `${member.name.getText()} = ${checker.getConstantValue(member)}`);
    return [`enum ${name}`, ...indented(lines.sort())];
  }
  const type = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) return [`class ${name}`, ...indented(printer.members(type))];
  if (!printer.hasMembers(type) || printer.nameOf(type)) return [`const ${name}: ${printer.print(type)}`];
  const members = printer.members(type);
  const isFunction = members.length > 0 && members.length === type.getCallSignatures().length;
  return isFunction ? members.map((call) => `function ${name}${call}`) : [`const ${name}`, ...indented(members)];
}

function typeLines({ name, symbol }: Export, checker: ts.TypeChecker, printer: TypePrinter): string[] {
  if (!(symbol.flags & ts.SymbolFlags.Type) || symbol.flags & ts.SymbolFlags.Enum) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const parameters =
    symbol.declarations
      ?.find(ts.isTypeAliasDeclaration)
      ?.typeParameters?.map((node) => checker.getTypeAtLocation(node)) ??
    (symbol.flags & ts.SymbolFlags.TypeAlias ? [] : (type as ts.InterfaceType).typeParameters);
  const head = `type ${name}${printer.typeParameters(parameters)}`;
  if (!printer.hasMembers(type)) return [`${head} = ${printer.expand(type)}`];
  const bases = platformBasesOf(type).map((base) => ` extends ${printer.print(base)}`);
  return [head + bases.join(""), ...indented(printer.members(type))];
}

/** What a class has from `Error` or `Transform` is the platform's promise, so the name stands for those members. */
function platformBasesOf(type: ts.Type): ts.Type[] {
  if (isForeign(type.symbol) && !type.symbol.name.startsWith("__")) return [type];
  const bases = type.isIntersection() ? type.types : ((type as ts.TypeReference).target ?? type).getBaseTypes();
  return bases?.flatMap(platformBasesOf) ?? [];
}
