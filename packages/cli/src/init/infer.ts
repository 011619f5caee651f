// Works out each key's type from the values that an app's files have there.
//
// The app's code was written for the values that it gets today. So a value is converted only to a type with no string
// in it, against which an old `=== 'true'` does not compile. Where text is allowed, every value is kept as it is.
import type { Path } from '@jeson/core/values'
import type { ScalarKind, Setting, Type } from './description.js'
import { isAmount, type ObservedKey } from './observed-key.js'
import { commentMasker, isSecretKey } from './secrets.js'

interface Context {
  readonly isTypeChecked: boolean
  /** Only in a file can a value have quotes that are missing or too many. */
  readonly hasFiles: boolean
}

const EXACT_KINDS = ['string', 'number', 'bigint', 'boolean', 'date'] as const
const FORGIVING: Partial<Record<ScalarKind, ScalarKind>> = { string: 'text', number: 'numeric', boolean: 'truth' }
const PLACEHOLDER = /^$|(^|[@./])example\.(com|org|net)\b/
const ANY_DICTIONARY: Type = { kind: 'dictionary', keys: new Map() }

const quotedIn = (comments: readonly string[]): string[] =>
  comments.flatMap((comment) => [...comment.matchAll(/(?<!\w)(['"`])([\w. -]+)\1/g)].map(([, , text]) => `${text}`))

/** A sample's `port: YOUR_PORT` does not show that a port can be text. */
function valuesOf({ values }: ObservedKey): unknown[] {
  const isTyped = values.some(({ value }) => typeof value === 'number' || typeof value === 'boolean')
  return values
    .filter(({ value, role }) => !(isTyped && role === 'sample' && typeof value === 'string' && !isAmount(value)))
    .flatMap(({ value }) => value ?? [])
}

function scalarKinds(key: ObservedKey, isSecret: boolean, { isTypeChecked, hasFiles }: Context): ScalarKind[] {
  const values = valuesOf(key)
  const formats = key.variables.map(({ format }) => format)
  const seen = new Set([...values.map((value) => (value instanceof Date ? 'date' : typeof value)), ...formats])
  const kinds = EXACT_KINDS.filter((kind) => seen.has(kind))
  const isOnly = (kind: ScalarKind): boolean => kinds.length === 1 && kinds[0] === kind
  // With no compiler to point at the code that expects a variable's text, it must stay text.
  const keepsText = seen.has('text') && !isTypeChecked

  if (values.some((value) => typeof value === 'number' && !Number.isFinite(value))) return ['anything']
  if (kinds.length === 0 && (key.items || key.isDictionary)) return keepsText ? ['string'] : []
  if (kinds.length === 0) return isSecret && key.values.length > 0 ? ['text'] : ['anything']
  if (isSecret) return [hasFiles ? 'text' : 'string', ...(seen.has('boolean') ? (['boolean'] as const) : [])]
  if (!hasFiles && isOnly('number')) return [keepsText ? 'digits' : 'number']
  if (!hasFiles) return [isOnly('boolean') && !keepsText ? 'boolean' : 'string']
  if (seen.has('date')) return ['string', ...kinds.filter((kind) => kind !== 'string')]

  // Such text leaves the type open: `''`, `'80'`, `'true'`, and a variable that may replace a boolean with any word.
  const texts = values.filter((value) => typeof value === 'string')
  const isOpen =
    texts.some((text) => /^(true|false)$/i.test(text)) ||
    (isOnly('string') && texts.every((text) => /^(-?\d+(\.\d+)?)?$/.test(text))) ||
    (seen.has('boolean') && (seen.has('text') || seen.has('string')))
  if (isOpen && !seen.has('bigint')) return ['scalar']
  if (isOnly('string') && texts.some(isAmount)) return ['string', 'number']
  if (isOnly('number') && quotedIn([...key.comments, ...key.commentsNearby]).some(isAmount)) return ['amount']
  if (keepsText && !seen.has('string')) return ['digits', ...kinds]
  return kinds.length > 1 ? kinds : kinds.map((kind) => FORGIVING[kind] ?? kind)
}

function isNullable(key: ObservedKey, name: string): boolean {
  const hasNull = (comment: string): boolean => /\bnull\b/.test(comment)
  // Where the base has an empty text or a placeholder, an operator may write null.
  const isBlank = ({ value, role }: ObservedKey['values'][number]): boolean =>
    value === null || (role === 'base' && typeof value === 'string' && PLACEHOLDER.test(value))
  return (
    key.isEmpty ||
    key.values.some(isBlank) ||
    (key.isDictionary ? key.keys.size === 0 : key.items?.isEmpty || key.comments.some(hasNull)) ||
    key.commentsNearby.some((comment) => hasNull(comment) && comment.split(/[^\w-]+/).includes(name))
  )
}

export function inferSettings(root: ObservedKey, context: Context): Setting {
  const mask = commentMasker(root)
  const inUse = new Set([...root.walk()].flatMap(([key, path]) => [path.at(-1), ...valuesOf(key)]))
  /** A comment on a number may quote a word to put in its place, such as 'auto'. A key's name or value does not count. */
  const isKeyword = (word: string): boolean => /^(?!(true|false|null)$)[a-z][a-z-]*$/.test(word) && !inUse.has(word)

  function infer(key: ObservedKey, path: Path, isInArray: boolean, isInJson: boolean): Setting {
    const isJson = isInJson || key.variables.some(({ format }) => !/^(text|number|boolean)$/.test(format))
    const comments = key.comments.map((comment) => mask(comment, key))
    const isSecret = isSecretKey(key, path)
    const kinds = scalarKinds(key, isSecret, context)
    const types: Type[] = kinds.map((kind) => ({ kind, isSecret: isSecret && kind !== 'boolean' }))
    if (kinds.some((kind) => /^(number|numeric|amount)$/.test(kind)) && !kinds.includes('string'))
      for (const word of new Set(quotedIn(comments).filter(isKeyword))) types.push({ kind: 'literal', word })
    if (key.items) {
      const items = infer(key.items, path, true, isJson)
      // A variable with JSON in it may give a list of names some items with options.
      const more = isJson && items.types.length === 1 && items.types[0]?.kind === 'text' ? [ANY_DICTIONARY] : []
      types.push({ kind: 'array', items: { ...items, types: [...items.types, ...more], isOptional: false } })
    }
    if (key.isDictionary) {
      const children = [...key.keys].filter(([name]) => name !== '$schema')
      const keys = new Map(children.map(([name, child]) => [name, infer(child, [...path, name], isInArray, isJson)]))
      types.push({ kind: 'dictionary', keys })
    }
    const isOptional = isInArray || !key.isAlwaysSet
    return { types, isNullable: isNullable(key, `${path.at(-1)}`), isOptional, description: comments[0] }
  }

  return { types: infer(root, [], false, false).types }
}
