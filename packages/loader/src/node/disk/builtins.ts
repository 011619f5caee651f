// Node's built-in modules. `import` of one runs all its lazy getters, which loads streams and more. This way does not.

export const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs')
export const paths: typeof import('node:path') = process.getBuiltinModule('node:path')
// Not the globals, which Jest's jsdom environment removes or replaces.
export const timers: typeof import('node:timers') = process.getBuiltinModule('node:timers')
