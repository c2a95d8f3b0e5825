/** A sink or a source as a function, whether it is one or has the named method. */
export function methodOf<Argument>(port: unknown, name: string, role: string): (argument: Argument) => unknown {
  const method: unknown = typeof port === "function" ? port : Object(port)[name];
  if (typeof method === "function") return (argument) => method.call(port, argument);
  throw new TypeError(`protoson: the ${role} must be a function, or have a ${name} method`);
}

export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof Object(value).then === "function";
}
