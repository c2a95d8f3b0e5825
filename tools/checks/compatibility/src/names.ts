import ts from "typescript-api";
import type { Export } from "./exports.ts";

/** Whether the language, the platform or another library declares it. */
export function isForeign(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes("/node_modules/")) ?? false;
}

/** The interface that an alias such as `type Channel<Value> = Inner<Value>` only gives another name. */
function renamedBy(alias: ts.Symbol, checker: ts.TypeChecker): ts.Symbol | undefined {
  if (!(alias.flags & ts.SymbolFlags.TypeAlias)) return undefined;
  const { symbol, typeArguments } = checker.getDeclaredTypeOfSymbol(alias) as ts.TypeReference;
  return typeArguments?.every((argument) => argument.isTypeParameter()) && !isForeign(symbol) ? symbol : undefined;
}

/** What one entry's listing calls the things that are exported, by it or by another. */
export class Names {
  private readonly entry: string;
  private readonly bySymbol = new Map<ts.Symbol, Export>();
  private readonly renamed = new Map<ts.Symbol, Export>();
  private readonly byValue = new Map<ts.Type, Export>();

  constructor(checker: ts.TypeChecker, exports: Export[], entry: string) {
    this.entry = entry;
    const rank = (item: Export): number => (item.entry === "@binjson/core" ? 0 : 2) + Number(item.name === "default");
    // The first to claim a symbol is its home, and all others point there.
    for (const item of exports.toSorted((a, b) => rank(a) - rank(b))) {
      if (this.bySymbol.has(item.symbol)) continue;
      this.bySymbol.set(item.symbol, item);
      const renamed = renamedBy(item.symbol, checker);
      if (renamed && !exports.some(({ symbol }) => symbol === renamed)) this.renamed.set(renamed, item);
      if (item.hasValue && item.symbol.flags & ts.SymbolFlags.Class) {
        this.byValue.set(checker.getTypeOfSymbol(item.symbol), item);
      }
    }
  }

  isHome(item: Export): boolean {
    return this.bySymbol.get(item.symbol) === item;
  }

  /** `undefined` for what is ours but not exported, since such a name may change freely. */
  ofSymbol(symbol: ts.Symbol | undefined): string | undefined {
    if (!symbol) return undefined;
    const item = this.bySymbol.get(symbol) ?? this.renamed.get(symbol);
    if (item) return this.spell(item);
    return isForeign(symbol) && !symbol.name.startsWith("__") ? symbol.name : undefined;
  }

  /** The exported class of which this is the constructor's type. */
  ofConstructor(type: ts.Type): string | undefined {
    const item = this.byValue.get(type);
    return item && this.spell(item);
  }

  private spell({ entry, name }: Export): string {
    return entry === this.entry ? name : `${entry.replace("@binjson/", "")}.${name}`;
  }
}
