import ts from "typescript-api";
import { isForeign, type Names } from "./names.ts";

const COMPUTED = ts.TypeFlags.Conditional | ts.TypeFlags.Substitution | ts.TypeFlags.IndexedAccess;
/** A `#` field, or one under a symbol of our own. */
const PRIVATE_NAME = /^#|^\[\w+\]$/;
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const objectFlagsOf = (type: ts.Type): number => (type as ts.ObjectType).objectFlags ?? 0;
const angled = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(", ")}>` : "");
const grouped = (text: string): string =>
  /^(?!\{.*\}$|[\w./]+<.*>$).*( [|&] |=>)|^readonly /.test(text) ? `(${text})` : text;

/** Spells types by what they hold. Only exported types and the platform's go by name, and parts are sorted. */
export class TypePrinter {
  private readonly checker: ts.TypeChecker;
  private readonly names: Names;
  private readonly open = new Set<unknown>();

  constructor(checker: ts.TypeChecker, names: Names) {
    this.checker = checker;
    this.names = names;
  }

  print(type: ts.Type): string {
    return this.nameOf(type) ?? this.expand(type);
  }

  /** As `print`, but it looks behind the type's own name. */
  expand(type: ts.Type): string {
    const { checker } = this;
    if (this.isComputed(type)) return "(computed)";
    if (!(type.flags & ts.TypeFlags.StructuredType)) return checker.typeToString(type);
    // Each use of a generic type is a new type, so a cycle shows only in the symbol.
    const identity = type.aliasSymbol ?? (this.isList(type) ? type : (type.symbol ?? type));
    if (this.open.has(identity)) return "(recursive)";
    this.open.add(identity);
    const text = this.structureOf(type);
    this.open.delete(identity);
    return text;
  }

  /** Whether `members` says all there is to say about the type. */
  hasMembers(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every((part) => this.hasMembers(part));
    return Boolean(type.flags & ts.TypeFlags.Object) && !this.isList(type) && !this.isComputed(type);
  }

  /** One line for each public member and overload, the inherited ones among them, unless the platform declares it. */
  members(type: ts.Type): string[] {
    const indexes = this.checker.getIndexInfosOfType(type);
    return [
      ...type.getConstructSignatures().map((signature) => `new ${this.signature(signature)}`),
      ...type.getCallSignatures().map((signature) => this.signature(signature)),
      ...indexes.map((index) => `[key: ${this.print(index.keyType)}]: ${this.print(index.type)}`),
      ...type
        .getProperties()
        .filter((symbol) => !isForeign(symbol))
        .map((symbol) => ({ symbol, name: this.checker.symbolToString(symbol) }))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap(({ symbol, name }) => this.property(symbol, name)),
    ];
  }

  typeParameters(parameters: readonly ts.Type[] = []): string {
    return angled(
      parameters.map((parameter) => {
        const declaration = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration);
        const clause = (word: string, node?: ts.TypeNode): string =>
          node ? ` ${word} ${this.print(this.checker.getTypeFromTypeNode(node))}` : "";
        return parameter.symbol.name + clause("extends", declaration?.constraint) + clause("=", declaration?.default);
      }),
    );
  }

  nameOf(type: ts.Type): string | undefined {
    const { names } = this;
    const withArguments = (name: string, types: readonly ts.Type[] = []): string =>
      name + angled(types.map((argument) => this.print(argument)));
    const alias = names.ofSymbol(type.aliasSymbol);
    if (alias) return withArguments(alias, type.aliasTypeArguments);
    const className = names.ofConstructor(type);
    if (
      type.symbol?.flags & ts.SymbolFlags.Class &&
      isForeign(type.symbol) &&
      type.getConstructSignatures().length > 0
    ) {
      return `typeof ${type.symbol.name}`;
    }
    if (className) return `typeof ${className}`;
    if (this.isList(type) || !(objectFlagsOf(type) & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference))) {
      return undefined;
    }
    const name = names.ofSymbol(type.symbol);
    return name && withArguments(name, this.argumentsOf(type)).replace(/<ArrayBufferLike>$|, any, any(?=>$)/, "");
  }

  private structureOf(type: ts.Type): string {
    if (type.isUnion()) return this.union(type.types);
    if (type.isIntersection()) return this.parts(type.types).join(" & ");
    if (this.isList(type)) return this.list(type as ts.TupleTypeReference);
    const [call, ...overloads] = type.getCallSignatures();
    if (call && overloads.length === 0 && type.getProperties().length === 0) return this.signature(call, " =>");
    const members = this.members(type);
    return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
  }

  private parts(types: ts.Type[]): string[] {
    return [...new Set(types.map((type) => grouped(this.print(type))))].sort();
  }

  private union(types: ts.Type[]): string {
    const parts = this.parts(types);
    if (!parts.includes("true") || !parts.includes("false")) return parts.join(" | ");
    return [...parts.filter((part) => part !== "true" && part !== "false"), "boolean"].sort().join(" | ");
  }

  private list(type: ts.TupleTypeReference): string {
    const items = this.argumentsOf(type).map((item) => this.print(item));
    const prefix = type.target.readonly || type.symbol?.name === "ReadonlyArray" ? "readonly " : "";
    return prefix + (this.checker.isTupleType(type) ? `[${items.join(", ")}]` : `${grouped(items[0])}[]`);
  }

  private property(symbol: ts.Symbol, name: string): string[] {
    const declaration = symbol.valueDeclaration;
    const modifiers = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
    if (modifiers & HIDDEN || PRIVATE_NAME.test(name) || symbol.flags & ts.SymbolFlags.Prototype) return [];
    const isOptional = Boolean(symbol.flags & ts.SymbolFlags.Optional);
    const label = name + (isOptional ? "?" : "");
    if (symbol.flags & ts.SymbolFlags.Method) {
      const signatures = this.checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
      return signatures.map((signature) => label + this.signature(signature));
    }
    const isGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
    const prefix = isGetter || modifiers & ts.ModifierFlags.Readonly ? "readonly " : "";
    return [`${prefix}${label}: ${this.typeOf(symbol, isOptional)}`];
  }

  private signature(signature: ts.Signature, arrow = ":"): string {
    const parameters = signature.parameters.map((symbol) => {
      const node = symbol.declarations?.find(ts.isParameter);
      const isOptional = node !== undefined && this.checker.isOptionalParameter(node);
      return `${node?.dotDotDotToken ? "..." : ""}${symbol.name.replace(/^__\d+$/, "fields")}${isOptional ? "?" : ""}: ${this.typeOf(symbol, isOptional)}`;
    });
    const guarded = this.checker.getTypePredicateOfSignature(signature);
    const result = guarded?.type
      ? `${guarded.parameterName ?? "this"} is ${this.print(guarded.type)}`
      : this.print(signature.getReturnType());
    return `${this.typeParameters(signature.typeParameters)}(${parameters.join(", ")})${arrow} ${result}`;
  }

  /** Without the `undefined` that a question mark already says. */
  private typeOf(symbol: ts.Symbol, isOptional: boolean): string {
    const type = this.checker.getTypeOfSymbol(symbol);
    if (!isOptional || !type.isUnion()) return this.print(type);
    const given = type.types.filter((part) => !(part.flags & ts.TypeFlags.Undefined));
    return given.length === 1 ? this.print(given[0]) : this.union(given);
  }

  private argumentsOf(type: ts.Type): ts.Type[] {
    const { target } = type as ts.TypeReference;
    // A further argument stands for `this`.
    return target?.typeParameters?.map((_, at) => this.checker.getTypeArguments(type as ts.TypeReference)[at]) ?? [];
  }

  private isList(type: ts.Type): boolean {
    return this.checker.isArrayType(type) || this.checker.isTupleType(type);
  }

  /** Such a type has no structure until it is used, and its formula is private. The packages' type tests hold its results. */
  private isComputed(type: ts.Type): boolean {
    if (type.flags & COMPUTED) return true;
    const isMapped = Boolean(type.flags & ts.TypeFlags.Object && objectFlagsOf(type) & ts.ObjectFlags.Mapped);
    return isMapped && type.getProperties().length + this.checker.getIndexInfosOfType(type).length === 0;
  }
}
