import { createInstance, type Instance } from "./instance.ts";
import { type Options, settingsFor } from "./options.ts";

/** Makes an instance that has its own extension types, and no Node streams. */
export default function msgpack5(options?: Options | null): Instance {
  return createInstance(settingsFor(options ?? {}));
}
