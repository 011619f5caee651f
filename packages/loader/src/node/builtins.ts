// Node's built-in modules. `import` of one runs all its lazy getters, which loads streams and more. This way does not.

export const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs')
export const paths: typeof import('node:path') = process.getBuiltinModule('node:path')

/** Loads a CommonJS dependency at its first use, also in the middle of a synchronous call. */
export function requireLate<Exports>(name: string): Exports {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(name)
}
