// Writes the pieces of a module in the project's own kind of JavaScript or TypeScript.
import { isPlainObject } from '@jeson/core/values'
import type { ProjectStyle } from './project-style.js'

/** A string literal that no text can break out of, with nothing invisible in it. */
export function stringCode(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'"
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === mark ? "\\'" : found))
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`)
  return mark + escaped + mark
}

export function keyCode(key: string): string {
  // Any other way to write this one sets the prototype.
  if (key === '__proto__') return `[${stringCode(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringCode(key)
}

/** A value that JSON could hold, on one line. */
export function valueCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueCode).join(', ')}]`
  if (!isPlainObject(value)) return typeof value === 'string' ? stringCode(value) : `${value}`
  const entries = Object.entries(value).map(([key, part]) => `${keyCode(key)}: ${valueCode(part)}`)
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
}

/** `binding` is a name, or names in braces. */
export function importCode(binding: string, from: string, { isCommonJs }: ProjectStyle): string {
  return isCommonJs ? `const ${binding} = require('${from}')` : `import ${binding} from '${from}'`
}
