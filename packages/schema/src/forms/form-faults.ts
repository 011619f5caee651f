// Finds what is wrong between the keys of a form's rows, where each key is sound by itself.
import { describeValue, didYouMean, listOf, nearest, quote } from '@jeson/core/report'
import { isObject, type Path } from '@jeson/core/values'
import { notOneOf } from '../validation/issues.js'
import { type FieldType, isMultiple, isOfType, optionsOf, toFieldValue, typeOf, wholeMatch } from './field-types.js'
import type { FormField } from './form-field.js'

interface FormFault {
  readonly path: Path
  readonly message: string
}

/** A row with the keys that are known and sound. With `isOpaque`, not even its type is. */
export type Row = Partial<FormField> & { readonly isOpaque: boolean }

const TEXTS = ['Text', 'Multiline'] as const
const ORDERED = ['Number', 'Date'] as const
const CHOICES = ['Select', 'Radio'] as const

const TYPES_WITH: Partial<Record<keyof FormField, readonly FieldType[]>> = {
  min: ORDERED,
  max: ORDERED,
  step: ['Number'],
  minLength: TEXTS,
  maxLength: TEXTS,
  pattern: TEXTS,
  options: CHOICES,
  multiple: ['Select'],
}

const EXPECTED: Partial<Record<FieldType, string>> = {
  Number: 'a number',
  Date: "a day such as '2026-03-01', with no time",
  Checkbox: 'true or false',
  Switch: 'true or false',
  Select: 'an option',
  Radio: 'an option',
}

const wrongType = (row: Row, value: unknown): string =>
  `expected ${EXPECTED[typeOf(row)] ?? 'text'} for a ${typeOf(row)} field, got ${describeValue(value)}`

function* misplacedKeys(row: Row): Generator<FormFault> {
  const type = typeOf(row)
  for (const [key, types] of Object.entries(TYPES_WITH)) {
    const value = row[key as keyof Row]
    if (value === undefined || value === false || types.includes(type)) continue
    const instead =
      /^m(in|ax)$/.test(key) && TEXTS.some((each) => each === type) ? ` For a length, write ${key}Length.` : ''
    yield { path: [key], message: `a ${type} field cannot have ${key}, which is for ${listOf(types)}.${instead}` }
  }
  if (row.textfield?.secureTextEntry && type !== 'Text')
    yield {
      path: ['textfield', 'secureTextEntry'],
      message: `a ${type} field cannot hide what is typed. Only Text can.`,
    }
}

function* badBounds(row: Row): Generator<FormFault> {
  const { min, max, minLength, maxLength } = row
  for (const [key, value] of Object.entries({ min, max }))
    if (value !== undefined && !isOfType(row, value)) return yield { path: [key], message: wrongType(row, value) }
  if (min !== undefined && max !== undefined && min > max)
    yield { path: ['max'], message: `this is less than min, which is ${min}, so no value would do.` }
  if (minLength !== undefined && maxLength !== undefined && minLength > maxLength)
    yield { path: ['maxLength'], message: `this is less than minLength, which is ${minLength}, so no text would do.` }
}

function* badPattern({ pattern }: Row): Generator<FormFault> {
  try {
    if (pattern !== undefined) wholeMatch(pattern)
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)
    yield { path: ['pattern'], message: `this is not a regular expression under the u flag: ${reason}` }
  }
  if (pattern && /^\/.+\/[imsuv]*$/.test(pattern))
    yield {
      path: ['pattern'],
      message: 'write the pattern without the slashes around it, and without flags. To match a slash there, write [/].',
    }
}

function* badOptions(row: Row): Generator<FormFault> {
  if (!('options' in row) && CHOICES.some((type) => type === row.type))
    yield { path: ['type'], message: `a ${row.type} field needs options, such as options ['S', 'M', 'L'].` }
  const seen = new Set<unknown>()
  for (const [index, { value }] of optionsOf(row).entries()) {
    if (seen.has(value)) yield { path: ['options', index], message: 'an earlier option has this value too.' }
    seen.add(value)
  }
}

/** A value that is none of the options is no fault: an old record must still open, so that it can be mended. */
function* badValue(row: Row): Generator<FormFault> {
  const { value } = row
  const isText = TEXTS.some((type) => type === typeOf(row))
  if (isText ? isObject(value) : !isOfType(row, toFieldValue(row, value)))
    yield { path: ['value'], message: wrongType(row, value) }
}

function* faultsWithin(row: Row): Generator<FormFault> {
  const misplaced = [...misplacedKeys(row)]
  if (misplaced.length > 0) return yield* misplaced
  for (const check of [badBounds, badPattern, badOptions, badValue]) yield* check(row)
}

/** Why a field never has this value. */
function whyNever(other: Row, value: unknown): string | undefined {
  if (!CHOICES.some((type) => type === other.type)) return isOfType(other, value) ? undefined : wrongType(other, value)
  // The options may come from the host, of which a check has an empty sample.
  const values: unknown[] = optionsOf(other).map((option) => option.value)
  if (value === null || values.length === 0 || values.includes(value)) return undefined
  const texts = values.filter((each) => typeof each === 'string')
  return notOneOf(value, values.map(String), typeof value === 'string' ? nearest(value, texts) : undefined)
}

/** The fields that a row names under this key, each with its place. */
function namedBy(row: Row, key: 'when' | 'sameAs'): [string, Path][] {
  if (key === 'when') return Object.keys(row.when ?? {}).map((name) => [name, [key, name]])
  return row.sameAs === undefined ? [] : [[row.sameAs, [key]]]
}

function* badLinks(row: Row, byName: ReadonlyMap<string | undefined, Row>): Generator<FormFault> {
  for (const [name, path] of [...namedBy(row, 'when'), ...namedBy(row, 'sameAs')]) {
    const other = byName.get(name)
    if (!other) {
      // A row whose name is not known may be the one.
      if (byName.has(undefined)) continue
      const names = [...byName.keys()] as string[]
      const meant = [...byName.values()].find(({ label }) => label === name)?.name ?? nearest(name, names)
      yield {
        path,
        message: `no field has the name ${quote(name)}.${didYouMean(meant) || ` There are ${listOf(names, 8)}.`}`,
      }
    } else if (other.isOpaque) continue
    else if (path[0] === 'when') {
      const wanted = row.when?.[name]
      for (const [index, value] of [wanted].flat().entries()) {
        const message = whyNever(other, value)
        if (message) yield { path: Array.isArray(wanted) ? [...path, index] : path, message }
      }
    } else if (!row.isOpaque && (typeOf(row) !== typeOf(other) || isMultiple(row) !== isMultiple(other)))
      yield { path, message: `${quote(name)} is a field of another type, so this one could not repeat it.` }
  }
}

function cycles(rows: readonly Row[], key: 'when' | 'sameAs'): FormFault[] {
  const faults: FormFault[] = []
  const indexes = new Map(rows.map(({ name }, index) => [name, index]))
  const done = new Set<number>()
  const trail: number[] = []
  function visit(index: number): void {
    if (done.has(index)) return
    trail.push(index)
    for (const [name, path] of namedBy(rows[index] as Row, key)) {
      const next = indexes.get(name)
      if (next === undefined) continue
      if (!trail.includes(next)) visit(next)
      else {
        const names = [...trail.slice(trail.indexOf(next)), next].map((each) => quote(rows[each]?.name ?? ''))
        faults.push({ path: [index, ...path], message: `this ${key} is part of a cycle: ${names.join(' → ')}` })
      }
    }
    done.add(trail.pop() as number)
  }
  for (const [index, row] of rows.entries()) if (row[key] !== undefined) visit(index)
  return faults
}

/** The paths start at the row's index. */
export function faultsOfRows(rows: readonly Row[]): FormFault[] {
  const byName = new Map(rows.map((row) => [row.name, row]))
  const own = rows.flatMap((row, index) =>
    [...(row.isOpaque ? [] : faultsWithin(row)), ...badLinks(row, byName)].map(({ path, message }) => ({
      path: [index, ...path],
      message,
    })),
  )
  return [...own, ...cycles(rows, 'when'), ...cycles(rows, 'sameAs')]
}
