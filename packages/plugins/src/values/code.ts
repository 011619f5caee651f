// Writes the module that stands for the exports of a `*.jeson.ts`.
import { isObject, isPlainObject } from '@jeson/core/values'
import { uneval } from 'devalue'
import { keptAsText } from '../module-code.js'

// A RegExp with the flag g or y writes to itself as it matches.
const FREEZE = `function freeze(value) {
  if (!Object.isFrozen(value) && !(value instanceof RegExp))
    Object.values(Object.freeze(value) instanceof Map || value instanceof Set ? Array.from(value) : value).forEach(freeze);
  return value;
}`

function expressionOf(value: unknown): string {
  const code = uneval(value, (part, js) => {
    // devalue refuses this key, which in a literal would set the prototype.
    if (!isPlainObject(part) || !Object.hasOwn(part, '__proto__')) return undefined
    const object = js`Object.fromEntries(${Object.entries(part)})`
    return Object.getPrototypeOf(part) ? object : js`Object.setPrototypeOf(${object},null)`
  })
  // The function lets a bundler drop an unused export whole, `new URL(…)` and all.
  return isObject(value) ? `/* @__PURE__ */ (() => freeze(${keptAsText(code)}))()` : keptAsText(code)
}

/** Each export stands alone, so that a page gets only those that it imports. */
export function codeOfExports(exports: readonly (readonly [string, unknown])[]): string {
  const nameOf = (name: string): string => (/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : uneval(name))
  return [
    FREEZE,
    ...exports.map(([, value], index) => `const value${index} = ${expressionOf(value)};`),
    `export { ${exports.map(([name], index) => `value${index} as ${nameOf(name)}`).join(', ')} };\n`,
  ].join('\n')
}
