// Works out what each key must accept, from the evidence about it.
import { wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { isAmount, quotesAmount } from './amounts.js'
import type { Evidence } from './evidence.js'
import {
  hidesItsType,
  isOnlyVariable,
  isParsed,
  isRowOfSwitches,
  isTls,
  listsParts,
  standsForSettings,
} from './latitude.js'
import { commentMask, holdsSecret } from './secrets.js'

type PlainKind = 'string' | 'secret' | 'number' | 'bigint' | 'boolean' | 'date'

/** These forgive quotes that are missing or too many. */
type ForgivingKind = 'text' | 'secretText' | 'numeric' | 'truth'

/**
 * An `amount` is a number, or text that starts with one. A `switch` is a boolean or text. `scalar`, `anything` and
 * `secretAnything` keep a value as it is written.
 */
export type ScalarKind = PlainKind | ForgivingKind | 'amount' | 'switch' | 'scalar' | 'anything' | 'secretAnything'

export type Option =
  | { readonly kind: ScalarKind }
  | { readonly kind: 'literal'; readonly word: string }
  | { readonly kind: 'array'; readonly items: Setting }
  | { readonly kind: 'dictionary'; readonly keys: ReadonlyMap<string, Setting> }

export interface Setting {
  /** In the order in which a variable's text tries them. With none, it takes anything. */
  readonly options: readonly Option[]
  readonly isNullable: boolean
  readonly isOptional: boolean
  readonly description: string
}

const TEXT_NAME = /^(host|hostname|domain|url|uri|endpoint|path|file|dir|name|username|email|prefix|suffix|region)$/
const PLACEHOLDER = /^$|[@./]example\.(com|org|net)\b|^example\.(com|org|net)$/

const soundsLikeText = (path: Path): boolean => TEXT_NAME.test(wordsOf(`${path.at(-1)}`).at(-1) ?? '')

function kindOf(value: unknown): ScalarKind | undefined {
  if (value instanceof Date) return 'date'
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : undefined
  return (['string', 'boolean', 'bigint'] as const).find((kind) => kind === typeof value)
}

/** A sample's `port: YOUR_PORT` does not show that a port can be text. */
function valuesOf({ values }: Evidence): unknown[] {
  const isTyped = values.some(({ value }) => typeof value === 'number' || typeof value === 'boolean')
  return values
    .filter(({ value, role }) => !(isTyped && role === 'sample' && typeof value === 'string' && !isAmount(value)))
    .map(({ value }) => value)
}

/** Gives `undefined` where nothing narrower than any value is safe. */
function scalarKinds(evidence: Evidence, path: Path, { hasFiles }: { hasFiles: boolean }): ScalarKind[] | undefined {
  const { formats, comments, commentsNearby, items, isDictionary } = evidence
  const values = valuesOf(evidence).filter((value) => value !== null)
  const kinds = new Set(values.map(kindOf))
  if (kinds.has(undefined)) return undefined
  for (const format of ['number', 'boolean'] as const) if (formats.has(format)) kinds.add(format)
  if (kinds.has('date') || (formats.has('text') && values.includes(false))) kinds.add('string')

  const isSecret = holdsSecret(evidence, path)
  if (kinds.size === 0 && !items && !isDictionary) {
    if (isOnlyVariable(evidence)) return [isSecret ? 'secretAnything' : 'anything']
    if (isParsed(evidence) || !(isSecret || soundsLikeText(path))) return undefined
    kinds.add('string')
  }
  const isPlain = !isSecret && !kinds.has('date') && !kinds.has('bigint')
  const isUnclear = !kinds.has('number') && hidesItsType(evidence, { soundsLikeText: soundsLikeText(path) })
  if (hasFiles && isPlain && kinds.has('string') && isUnclear) return ['scalar']
  if (isDictionary && isTls(path)) kinds.add('boolean')
  // Text goes after the other kinds, or they would never get a variable. A size in text stays the text that it is.
  const order: ScalarKind[] = ['number', 'bigint', 'boolean', 'date', 'string']
  const ordered = order.filter((kind) => kinds.has(kind))
  if (isSecret && kinds.size === 1 && kinds.has('number') && /^(password|pin)$/i.test(`${path.at(-1)}`))
    return ['secret']
  const isMeasured = !isSecret && values.some((value) => typeof value === 'string' && isAmount(value))
  if (isMeasured && !kinds.has('number')) ordered.push('number')
  const takesUnit = !kinds.has('string') && [...comments, ...commentsNearby].some(quotesAmount)
  return ordered.map((kind) =>
    kind === 'string' && isSecret ? 'secret' : kind === 'number' && takesUnit ? 'amount' : kind,
  )
}

/** The words in a comment such as "a number, or 'auto'". */
function wordsOffered(comments: readonly string[]): string[] {
  const found = comments.flatMap((comment) => [
    ...comment.matchAll(/(?:\b(?:or|use|set to)|\|) (['"`])([a-z][\w-]*)\1/gi),
  ])
  return [...new Set(found.map(([, , word]) => word as string))].filter((word) => !/^(true|false|null)$/.test(word))
}

/** Operators' files have `password: 1234` and `port: "80"`, which work until something checks them. */
function forgiving(kinds: readonly ScalarKind[], { hasFiles }: { hasFiles: boolean }): readonly ScalarKind[] {
  const has = (...wanted: ScalarKind[]): boolean => wanted.every((kind) => kinds.includes(kind))
  if (kinds.length === 2 && has('boolean', 'string')) return hasFiles ? ['switch', 'number'] : ['switch']
  // A password may well be `1` or `no`.
  if (kinds.length === 2 && has('boolean', 'secret')) return ['secret', 'boolean']
  const lenient: Partial<Record<ScalarKind, ScalarKind>> = {
    string: 'text',
    secret: 'secretText',
    number: 'numeric',
    boolean: 'truth',
  }
  const isMixedWithText = kinds.length > 1 && (has('string') || has('secret'))
  return hasFiles && !isMixedWithText ? kinds.map((kind) => lenient[kind] ?? kind) : kinds
}

function mayBeNull(evidence: Evidence, path: Path): boolean {
  const { values, comments, commentsNearby, items, keys, isDictionary } = evidence
  const speaksOfNull = (comment: string): boolean => /\bnull\b/.test(comment)
  const namesKey = (comment: string): boolean => comment.split(/[^\w-]+/).includes(`${path.at(-1)}`)
  // What the base leaves blank, operators leave blank in their own way.
  const isBlank = ({ value, role }: Evidence['values'][number]): boolean =>
    value === null || (role === 'base' && typeof value === 'string' && PLACEHOLDER.test(value))
  return (
    values.some(isBlank) ||
    (isOnlyVariable(evidence) && holdsSecret(evidence, path)) ||
    (isDictionary && keys.size === 0) ||
    items?.isEmpty ||
    (!isDictionary && comments.some(speaksOfNull)) ||
    commentsNearby.some((comment) => speaksOfNull(comment) && namesKey(comment))
  )
}

interface Place {
  /** An array is replaced whole, so nothing in one is sure to be there. */
  readonly isInArray: boolean
  /** Whether a JSON variable sets something that holds the key. */
  readonly isInParsed: boolean
  readonly isAmongSwitches: boolean
}

const TAKES_ANY_TEXT: readonly ScalarKind[] = ['string', 'secret', 'scalar', 'anything']
const ANY_DICTIONARY: Option = { kind: 'dictionary', keys: new Map() }
const ANY_ARRAY: Option = {
  kind: 'array',
  items: { options: [], isNullable: false, isOptional: false, description: '' },
}

/** A list's items are only examples: where one is a name, another may be a name with options. */
function itemOptions(options: readonly Option[], path: Path, { isInParsed }: Place): readonly Option[] {
  const only = options.length === 1 ? options[0]?.kind : undefined
  if (only === 'text' && (isInParsed || listsParts(path))) return [...options, ANY_DICTIONARY]
  return only === 'dictionary' && listsParts(path) ? [...options, { kind: 'string' }] : options
}

export function inferSettings(root: Evidence, source: { hasFiles: boolean }): Setting {
  const mask = commentMask(root)

  function infer(evidence: Evidence, path: Path, place: Place): Setting {
    const { isInArray, isInParsed } = place
    const within: Place = {
      isInArray,
      isInParsed: isInParsed || isParsed(evidence),
      isAmongSwitches: isRowOfSwitches(evidence),
    }
    const { items, keys, isDictionary, isAlwaysSet } = evidence
    const comments = evidence.comments.map((comment) => mask(comment, { isSecret: holdsSecret(evidence, path) }))
    const kinds = scalarKinds(evidence, path, source)
    const options: Option[] = forgiving(kinds ?? [], source).map((kind) => ({ kind }))
    if (kinds?.length && !kinds.some((kind) => TAKES_ANY_TEXT.includes(kind)) && !holdsSecret(evidence, path))
      options.push(...wordsOffered(comments).map((word) => ({ kind: 'literal' as const, word })))
    if (kinds && items) {
      const setting = infer(items, path, { ...within, isInArray: true })
      // In an empty array, a name such as `keys` or `path` is too little to go by.
      options.push({
        kind: 'array',
        items: {
          ...setting,
          options: items.isEmpty ? [] : itemOptions(setting.options, path, within),
          isOptional: false,
        },
      })
    }
    const takesSettings = source.hasFiles && standsForSettings(evidence, path, place)
    if (kinds && takesSettings && !items && isParsed(evidence) && !isTls(path)) options.push(ANY_ARRAY)
    if (kinds && (isDictionary || takesSettings)) {
      const children = [...keys].filter(([key]) => key !== '$schema')
      const settings = children.map(([key, child]) => [key, infer(child, [...path, key], within)] as const)
      options.push({ kind: 'dictionary', keys: new Map(settings) })
    }
    const isNullable = path.length > 0 && mayBeNull(evidence, path)
    return { options, isNullable, isOptional: isInArray || !isAlwaysSet, description: comments[0] ?? '' }
  }

  return { ...infer(root, [], { isInArray: false, isInParsed: false, isAmongSwitches: false }), isOptional: false }
}

/** The paths that the app must now `.reveal()`. */
export function secretPaths({ options }: Setting, path = ''): string[] {
  return options.flatMap((option) => {
    if (option.kind === 'array') return secretPaths(option.items, `${path}[]`)
    if (option.kind !== 'dictionary') return option.kind.startsWith('secret') ? [path] : []
    return [...option.keys].flatMap(([key, child]) => secretPaths(child, path ? `${path}.${key}` : key))
  })
}
