// Core knows Firefox by this field of its errors.
Object.defineProperty(Error.prototype, "lineNumber", { value: 0, writable: true });
