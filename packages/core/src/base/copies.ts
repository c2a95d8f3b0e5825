/**
 * Makes `instanceof` accept what another copy of the class made. A program that both imports and requires a package
 * has two copies, and so has a page with two `<script>` files.
 */
export function recognizeCopies(Class: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`binjson.${name}`);
  Object.defineProperty(Class.prototype, brand, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: typeof Class, value: unknown): boolean {
      if (typeof value !== "object" || value === null) return false;
      // A subclass inherits this method, and must not claim its parent's instances.
      if (this !== Class) return Object.prototype.isPrototypeOf.call(this.prototype, value);
      return (value as Record<symbol, unknown>)[brand] === true;
    },
  });
}
