// `namedEnum`: names for the values of a table.
import { anObject, aString, checkOptions, describeValue, invalidCall, nearest } from '@jeson/core/report'
import { booleanFromText, isObject, numberFromText } from '@jeson/core/values'
import type { z } from 'zod/v4'
import { keep } from '../shape/metadata.js'
import { notOneOf } from '../validation/issues.js'
import { customSchema, type ParseResult } from './custom-schema.js'

/** A TypeScript enum's type has a number index for its reverse mapping, which is not a member. */
type NameOf<Table> = Extract<keyof Table, string> | (number extends keyof Table ? never : Extract<keyof Table, number>)

type NamedEnum<Value> = z.ZodType<Value, Value | string | boolean>

export interface NamedEnumOptions<Table> {
  /** Also accept each name with this before it. */
  prefix?: string | undefined
  /** The members that `true` and `false` stand for. */
  booleans?: { true?: NameOf<Table>; false?: NameOf<Table> } | undefined
}

function membersOf(table: Readonly<Record<string, unknown>>): Map<string, unknown> {
  const isReverseMapping = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof table[name] === 'number' && `${table[name]}` === key
  return new Map(Object.entries(table).filter((entry) => !isReverseMapping(entry)))
}

/** A pattern for a lower-case text in any case. JSON Schema's patterns have no flags. */
function inAnyCase(text: string): string {
  const pattern = (character: string): string => {
    const upper = character.toUpperCase()
    return upper !== character && upper.length === 1
      ? `[${upper}${character}]`
      : character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')
  }
  return [...text].map(pattern).join('')
}

/**
 * A schema that maps names to a table's values. It takes a name, a name after `prefix`, either in any letter case
 * where that is unambiguous, or one of the values itself.
 */
export function namedEnum<const Table extends object>(
  table: Table,
  options: NamedEnumOptions<NoInfer<Table>> = {},
): NamedEnum<Table[NameOf<Table>]> {
  if (!isObject(table)) invalidCall(`namedEnum takes a table of names and values, got ${describeValue(table)}`)
  checkOptions('namedEnum', options, { prefix: aString, booleans: anObject })
  const { prefix = '', booleans = {} } = options
  const members = membersOf(table as Record<string, unknown>)
  const names = [...members.keys()]

  // Later settings win, so a name beats a value that is spelt the same.
  const exact = new Map<unknown, ParseResult<unknown>>()
  const anyCase = new Map<string, Set<unknown>>()
  for (const value of members.values()) {
    keep(value)
    exact.set(value, { value })
  }
  for (const start of [prefix, '']) {
    for (const [name, value] of members) {
      exact.set(start + name, { value })
      const folded = (start + name).toLowerCase()
      anyCase.set(folded, (anyCase.get(folded) ?? new Set<unknown>()).add(value))
    }
  }
  for (const [boolean, name] of Object.entries(booleans)) {
    if (name === undefined) continue
    if (!members.has(`${name}`) || (boolean !== 'true' && boolean !== 'false')) {
      invalidCall(
        `booleans of namedEnum maps true and false to names in the table, but has ${boolean}: ${describeValue(name)}`,
      )
    }
    exact.set(boolean === 'true', { value: members.get(`${name}`) })
  }

  function find(input: unknown): ParseResult<unknown> | undefined {
    const known = exact.get(input)
    if (known || typeof input !== 'string') return known
    const matches = anyCase.get(input.toLowerCase())
    return matches?.size === 1 ? { value: [...matches][0] } : undefined
  }

  function read(input: unknown): ParseResult<unknown> {
    const found = find(input)
    if (found) return found
    const short = typeof input === 'string' ? input.slice(input.startsWith(prefix) ? prefix.length : 0) : undefined
    return { problem: notOneOf(input, names, short === undefined ? undefined : nearest(short, names)) }
  }

  const fromText = (text: string): unknown =>
    [text, text.trim(), numberFromText(text), booleanFromText(text)].find((each) => each !== undefined && find(each)) ??
    text

  function jsonSchema(): Record<string, unknown> {
    const isJson = (value: unknown): boolean =>
      value === null || /^(string|boolean)$/.test(typeof value) || Number.isFinite(value)
    const unambiguous = [...anyCase].filter(([, values]) => values.size === 1).map(([name]) => inAnyCase(name))
    const spelt = [...new Set([...names, ...exact.keys()])].filter(isJson)
    return {
      anyOf: [
        { enum: spelt },
        ...(unambiguous.length > 0 ? [{ type: 'string', pattern: `^(?:${unambiguous.join('|')})$` }] : []),
      ],
    }
  }

  const typeName = names.map((name) => `'${name}'`).join(' | ')
  return customSchema(read, { fromText, typeName, examples: names, jsonSchema: jsonSchema() }) as NamedEnum<
    Table[NameOf<Table>]
  >
}
