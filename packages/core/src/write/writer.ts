// Writes one value as text.
import { refuse } from '../report/problem.js'
import { UNPRINTABLE } from '../report/wording.js'
import { isBareKey } from '../text/characters.js'
import { isObject } from '../values/data.js'

/** How values are spelt and laid out. */
export interface Style {
  readonly quote: '"' | "'"
  readonly quotesKeys: boolean
  /** What stands between a key and a scalar, and between a key and a bracket. */
  readonly separator: string
  readonly bracketSeparator: string
  /** Whether members on lines of their own have commas between them. */
  readonly commas: boolean
  /** One level of indentation. Empty puts everything on one line, with no spaces. */
  readonly indent: string
  readonly lineEnd: string
  /** The longest line on which a whole collection may stand. */
  readonly width: number
  readonly escapeUnicode: boolean
}

export const JESON_STYLE: Style = {
  quote: "'",
  quotesKeys: false,
  separator: ' = ',
  bracketSeparator: ' ',
  commas: false,
  indent: '  ',
  lineEnd: '\n',
  width: 80,
  escapeUnicode: false,
}

export const JSON_STYLE: Style = {
  ...JESON_STYLE,
  quote: '"',
  quotesKeys: true,
  separator: ': ',
  bracketSeparator: ': ',
  commas: true,
  width: 0,
}

export function styleOf(options: { syntax?: string; indent?: number; escapeUnicode?: boolean }): Style {
  const { syntax, indent = 2, escapeUnicode = false } = options
  const style = { ...(syntax === 'json' ? JSON_STYLE : JESON_STYLE), indent: ' '.repeat(indent), escapeUnicode }
  return indent > 0
    ? style
    : { ...style, separator: style.separator.trim(), bracketSeparator: style.bracketSeparator.trim() }
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' }

// Beyond what the grammar needs escaped, whatever an editor or a terminal would hide or act on.
const NEEDS_ESCAPE = new RegExp(`['"\\\\\\ufeff]|${UNPRINTABLE.source}`, 'gu')
const NEEDS_ASCII_ESCAPE = /['"\\]|[^ -~]/g

export function writeString(text: string, { quote, escapeUnicode }: Style): string {
  if (!/[^ !#-&(-[\]-~]/.test(text)) return quote + text + quote
  const escaped = text.replace(escapeUnicode ? NEEDS_ASCII_ESCAPE : NEEDS_ESCAPE, (character) => {
    if (character === quote || character === '\\') return `\\${character}`
    if (character === '"' || character === "'") return character
    return `\\${SHORT_ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`
  })
  return quote + escaped + quote
}

export function writeKey(key: string, style: Style): string {
  const isBare =
    !style.quotesKeys && (/^[\w$]+$/.test(key) || (isBareKey(key) && !(style.escapeUnicode && /[^ -~]/.test(key))))
  return isBare ? key : writeString(key, style)
}

function writeNumber(value: number): string {
  if (Object.is(value, -0)) return '-0'
  // Written out in digits, a large double would come back as a bigint.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`
}

/** Their content is in no property, so writing them as dictionaries would lose it. */
const OPAQUE = /^(Map|Set|WeakMap|WeakSet|RegExp|Promise|Error|ArrayBuffer|DataView|\w+Array)$/

export class Writer {
  private readonly path: (string | number)[]
  private readonly open = new Set<object>()

  constructor(
    private readonly style: Style,
    path: readonly (string | number)[] = [],
  ) {
    this.path = [...path]
  }

  private fail(what: string, fix: string): never {
    return refuse({ code: 'unwritable-value', message: `${what} cannot be written. ${fix}`, path: [...this.path] })
  }

  /** What stands for a value: the result of its `toJSON`, or the content of a wrapper object. */
  prepared(value: unknown, key: string | number): unknown {
    if (!isObject(value)) return value
    const { toJSON } = value as { toJSON?: unknown }
    const result: unknown = typeof toJSON === 'function' ? toJSON.call(value, `${key}`) : value
    const isWrapper = result instanceof String || result instanceof Number || result instanceof Boolean
    return isWrapper ? result.valueOf() : result
  }

  /** `margin` is the indentation of the value's first line, and `column` is where on that line it starts. */
  value(value: unknown, margin: string, column: number): string {
    if (typeof value === 'string') return writeString(value, this.style)
    if (typeof value === 'number') {
      return Number.isFinite(value)
        ? writeNumber(value)
        : this.fail(`${value}`, 'Use a finite number, null or a string.')
    }
    if (value === null || value === undefined) return 'null'
    if (typeof value === 'boolean' || typeof value === 'bigint') return `${value}`
    if (!isObject(value)) return this.fail(`a ${typeof value}`, 'Leave it out.')

    const { indent, lineEnd, width, commas } = this.style
    const isArray = Array.isArray(value)
    const inner = margin + indent
    const members = this.members(value, inner)
    const [opener, closer] = isArray ? '[]' : '{}'
    if (members.length === 0) return `${opener}${closer}`
    if (indent === '') return `${opener}${members.join(',')}${closer}`
    let length = column + (isArray ? 0 : 2)
    for (let index = 0; index < members.length && length <= width; index++)
      length += (members[index] as string).length + 2
    if (length <= width) return isArray ? `[${members.join(', ')}]` : `{ ${members.join(', ')} }`
    return `${opener}${lineEnd}${inner}${members.join(`${commas ? ',' : ''}${lineEnd}${inner}`)}${lineEnd}${margin}${closer}`
  }

  entry(key: string, value: unknown, margin: string): string {
    const head = writeKey(key, this.style) + (isObject(value) ? this.style.bracketSeparator : this.style.separator)
    return head + this.value(value, margin, margin.length + head.length)
  }

  /** The text of each entry or element, as it would stand on a line of its own. */
  members(container: object, margin: string): string[] {
    if (this.open.has(container)) this.fail('a value that contains itself', 'Break the cycle.')
    const isArray = Array.isArray(container)
    if (!isArray && Object.getPrototypeOf(container) !== Object.prototype) {
      const type = Object.prototype.toString.call(container).slice('[object '.length, -1)
      if (OPAQUE.test(type)) this.fail(`an object of type ${type}`, 'Turn it into plain data first.')
    }
    this.open.add(container)
    const members: string[] = []
    for (const key of isArray ? container.keys() : Object.keys(container)) {
      const part = this.prepared((container as Record<string | number, unknown>)[key], key)
      this.path.push(key)
      if (typeof key === 'number') members.push(this.value(part, margin, margin.length))
      else if (part !== undefined) members.push(this.entry(key, part, margin))
      this.path.pop()
    }
    this.open.delete(container)
    return members
  }
}
