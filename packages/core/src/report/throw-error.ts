// Where every `JesonError` is thrown. Node prints that line above an uncaught error, so the build leaves it readable.

/** With `publicFunction`, the stack starts at the app's call of it, and has none of jeson's own frames. */
export function throwJesonError(error: Error, publicFunction?: (...parameters: never[]) => unknown): never {
  Error.captureStackTrace?.(error, publicFunction)
  throw error
}
