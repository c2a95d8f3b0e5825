/** The error that the action throws. */
export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("expected an error, but none was thrown");
}
