import { type Fields, isPlainObject } from "@binjson/core/internal";

/**
 * Gives the last encoder or decoder again while the options stay the same, since making one costs more than a small
 * message. They are compared by content: a caller may change its object, or write a new one for each call.
 */
export function reusing<Options, Made>(create: (options?: Options) => Made): (options?: Options) => Made {
  let names: string[] = [];
  let values: unknown[] = [];
  let last: Made | undefined;

  function isSame(options: Fields): boolean {
    let index = 0;
    for (const name in options) if (name !== names[index] || options[name] !== values[index++]) return false;
    return index === names.length;
  }

  return (options) => {
    if (!isPlainObject(options)) return create(options);
    if (last !== undefined && isSame(options)) return last;
    if (!isStateless(options)) return create(options);
    const copy = { ...options };
    last = create(copy);
    names = Object.keys(copy);
    values = Object.values(copy);
    return last;
  };
}

/** Other objects and functions may hold state, or much memory. */
function isStateless(options: Fields): boolean {
  const isSimple = (name: string | symbol): boolean =>
    Object.prototype.propertyIsEnumerable.call(options, name) &&
    (name === "extensionCodec" || Object(options[name as string]) !== options[name as string]);
  return (
    !options.sequential &&
    Object.getPrototypeOf(options) === Object.prototype &&
    Reflect.ownKeys(options).every(isSimple)
  );
}
