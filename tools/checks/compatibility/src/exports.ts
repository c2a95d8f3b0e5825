import { join } from "node:path";
import ts from "typescript-api";
import type { Package } from "./entries.ts";

export interface Export {
  entry: string;
  name: string;
  symbol: ts.Symbol;
  /** Whether a program can use it at run time. A class that `export type` names has no value. */
  hasValue: boolean;
}

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
};

/** Reads the built declarations, as a user's compiler does. An entry without any has no exports here. */
export function readExports(packages: Package[]): { checker: ts.TypeChecker; exports: Export[] } {
  const files = packages.flatMap(({ entries, folder }) =>
    entries.flatMap((entry) => {
      const from = join(folder, "package.json");
      const found = ts.resolveModuleName(entry, from, OPTIONS, ts.sys, undefined, undefined, ts.ModuleKind.ESNext);
      return found.resolvedModule ? [{ entry, file: found.resolvedModule.resolvedFileName }] : [];
    }),
  );
  const program = ts.createProgram(
    files.map(({ file }) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const exports = files.flatMap(({ entry, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    return (module ? checker.getExportsOfModule(module) : [])
      .map((alias) => {
        const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        const isTypeOnly = alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
        return {
          entry,
          name: alias.name,
          symbol,
          hasValue: Boolean(symbol.flags & ts.SymbolFlags.Value) && !isTypeOnly,
        };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  });
  return { checker, exports };
}
