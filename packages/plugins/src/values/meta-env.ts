// Gives a module the bundler's `import.meta.env`. jiti would make it `process.env`, which has no `PROD` or `MODE`.
import type { JitiOptions } from 'jiti'

const GLOBAL = '__jesonMetaEnv'

// The part of Babel's types that is used here.
interface MemberPath {
  readonly node: {
    readonly object: { readonly meta?: { readonly name: string } }
    readonly property: { readonly name?: string }
  }
  replaceWith(node: object): void
}

function replaceMetaEnv(path: MemberPath): void {
  const { object, property } = path.node
  if (object.meta?.name === 'import' && property.name === 'env') path.replaceWith({ type: 'Identifier', name: GLOBAL })
}

/** Sets it for the life of the process, and gives the options with which to run the module. */
export function provideMetaEnv(env: object): JitiOptions {
  Object.assign(globalThis, { [GLOBAL]: env })
  const plugins = [{ visitor: { MemberExpression: replaceMetaEnv } }]
  // jiti's cache does not tell code that was compiled with a plug-in from code that was not.
  return { fsCache: false, transformOptions: { babel: { plugins } } }
}
