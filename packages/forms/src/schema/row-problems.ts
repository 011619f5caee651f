// Finds what is wrong between the keys of a form's rows, where each key is sound by itself.
import { describeValue, didYouMean, listOf, nearest, quote } from '@jeson/core/report'
import { getOwn, isObject, type Path } from '@jeson/core/values'
import { notOneOf } from '@jeson/schema/validation'
import {
  type FieldType,
  isMultiple,
  isOfType,
  isRows,
  optionsOf,
  toFieldValue,
  typeOf,
  wholeMatch,
} from '../fields/field-types.js'
import type { FormField } from './form-field.js'

interface FormProblem {
  readonly path: Path
  readonly message: string
}

/** The path starts within the row. */
type Report = (path: Path, message: string) => void

/** A row with the keys that are known and sound. With `isOpaque`, not even its type is. */
export interface Row extends Partial<Omit<FormField, 'fields'>> {
  readonly isOpaque: boolean
  readonly fields?: readonly Row[] | undefined
}

const TEXTS = ['Text', 'Multiline'] as const
const ORDERED = ['Number', 'Date'] as const
const CHOICES = ['Select', 'Radio'] as const

const TYPES_WITH: readonly (readonly [keyof FormField, readonly FieldType[]])[] = [
  ['min', ORDERED],
  ['max', ORDERED],
  ['step', ['Number']],
  ['minLength', TEXTS],
  ['maxLength', TEXTS],
  ['pattern', TEXTS],
  ['options', CHOICES],
  ['multiple', ['Select']],
  ['fields', ['List']],
  ['minItems', ['List']],
  ['maxItems', ['List']],
]

const EXPECTED: Partial<Record<FieldType, string>> = {
  Number: 'a number',
  Date: "a day of the calendar such as '2026-03-01', with no time,",
  Checkbox: 'true or false',
  Switch: 'true or false',
  Select: 'an option',
  Radio: 'an option',
  List: 'an array of dictionaries',
}

const wrongType = (row: Row, value: unknown): string =>
  `expected ${EXPECTED[typeOf(row)] ?? 'text'} for a ${typeOf(row)} field, got ${describeValue(value)}`

function checkKeysFitType(row: Row, report: Report): void {
  const type = typeOf(row)
  for (const [key, types] of TYPES_WITH) {
    if (row[key] === undefined || row[key] === false || types.includes(type)) continue
    const instead =
      /^m(in|ax)$/.test(key) && TEXTS.some((each) => each === type) ? ` For a length, write ${key}Length.` : ''
    report([key], `a ${type} field cannot have ${key}, which is for ${listOf(types)}.${instead}`)
  }
  if (row.textfield?.secureTextEntry && type !== 'Text')
    report(['textfield', 'secureTextEntry'], `a ${type} field cannot hide what is typed. Only Text can.`)
}

function checkBounds(row: Row, report: Report): void {
  const { min, max, minLength, maxLength } = row
  const isWrong = (bound: unknown): boolean => bound !== undefined && !isOfType(row, bound)
  if (isWrong(min)) report(['min'], wrongType(row, min))
  else if (isWrong(max)) report(['max'], wrongType(row, max))
  else if (min !== undefined && max !== undefined && min > max)
    report(['max'], `this is less than min, which is ${min}, so no value would do.`)
  if (minLength !== undefined && maxLength !== undefined && minLength > maxLength)
    report(['maxLength'], `this is less than minLength, which is ${minLength}, so no text would do.`)
  else if (maxLength === 0 && row.required) report(['maxLength'], 'the field is required, so no text would do.')
}

function checkPattern({ pattern }: Row, report: Report): void {
  if (pattern === undefined) return
  try {
    wholeMatch(pattern)
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)
    report(['pattern'], `this is not a regular expression under the u flag: ${reason}`)
  }
  if (/^\/.+\/[imsuv]*$/.test(pattern))
    report(
      ['pattern'],
      'write the pattern without the slashes around it, and without flags. To match a slash there, write [/].',
    )
}

function checkChoices(row: Row, report: Report): void {
  if (!CHOICES.some((type) => type === row.type)) return
  if (!('options' in row)) report(['type'], `a ${row.type} field needs options, such as options ['S', 'M', 'L'].`)
  const seen = new Set<unknown>()
  for (const [index, { value }] of optionsOf(row).entries()) {
    if (seen.has(value)) report(['options', index], 'an earlier option has this value too.')
    seen.add(value)
  }
}

/** A value that is none of the options is no problem: an old record must still open, so that it can be mended. */
function checkValue(row: Row, report: Report, { value }: { value?: unknown } = row, path: Path = ['value']): void {
  const isText = TEXTS.some((type) => type === typeOf(row))
  if (isText ? isObject(value) : !isOfType(row, toFieldValue(row, value))) report(path, wrongType(row, value))
}

function checkList(row: Row, report: Report): void {
  if (row.type !== 'List') return
  const { minItems = 0, maxItems = minItems, fields = [], value } = row
  if (!('fields' in row))
    report(['fields'], "a List field needs the fields of its rows, such as fields [{ name = 'a' }].")
  if (minItems > maxItems)
    report(['maxItems'], `this is less than minItems, which is ${minItems}, so no list would do.`)
  if (row.textfield?.text) report(['textfield', 'text'], 'a List field has no text. Give its rows in value.')
  for (const [index, item] of (isRows(value) ? value : []).entries()) {
    for (const field of fields.filter(({ isOpaque, type }) => !isOpaque && type !== 'List')) {
      const { name = '' } = field
      checkValue(field, report, { value: getOwn(item, name) }, ['value', index, name])
    }
  }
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

function checkLinks(row: Row, byName: ReadonlyMap<string | undefined, Row>, report: Report): void {
  for (const [name, path] of [...namedBy(row, 'when'), ...namedBy(row, 'sameAs')]) {
    const other = byName.get(name)
    if (!other) {
      // A row whose name is not known may be the one.
      if (byName.has(undefined)) continue
      const names = [...byName.keys()] as string[]
      const meant = [...byName.values()].find(({ label }) => label === name)?.name ?? nearest(name, names)
      report(path, `no field has the name ${quote(name)}.${didYouMean(meant) || ` There are ${listOf(names, 8)}.`}`)
    } else if (other.isOpaque) continue
    else if (other.type === 'List') report(path, `${quote(name)} is a List, which ${path[0]} cannot name.`)
    else if (path[0] === 'when') {
      const wanted = row.when?.[name]
      for (const [index, value] of [wanted].flat().entries()) {
        const message = whyNever(other, value)
        if (message) report(Array.isArray(wanted) ? [...path, index] : path, message)
      }
    } else if (!row.isOpaque && (typeOf(row) !== typeOf(other) || isMultiple(row) !== isMultiple(other)))
      report(path, `${quote(name)} is a field of another type, so this one could not repeat it.`)
  }
}

function cycles(rows: readonly Row[], key: 'when' | 'sameAs'): FormProblem[] {
  if (rows.every((row) => row[key] === undefined)) return []
  const problems: FormProblem[] = []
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
        problems.push({
          path: ['fields', index, ...path],
          message: `this ${key} is part of a cycle: ${names.join(' → ')}`,
        })
      }
    }
    done.add(trail.pop() as number)
  }
  for (const [index, row] of rows.entries()) if (row[key] !== undefined) visit(index)
  return problems
}

/** For the fields of a List, `outer` are the form's. A name finds one of its own row first. */
export function problemsOfRows(rows: readonly Row[], outer?: readonly Row[]): FormProblem[] {
  const byName = new Map([...(outer ?? []), ...rows].map((row) => [row.name, row]))
  const problems: FormProblem[] = []
  for (const [index, row] of rows.entries()) {
    const report: Report = (path, message) => problems.push({ path: ['fields', index, ...path], message })
    const before = problems.length
    if (outer && row.type === 'List')
      report(['type'], 'a List cannot be within a List. Use a Custom field for the outer one.')
    else if (!row.isOpaque) checkKeysFitType(row, report)
    if (!row.isOpaque && problems.length === before)
      for (const check of [checkBounds, checkPattern, checkChoices, checkValue, checkList]) check(row, report)
    checkLinks(row, byName, report)
    if (row.type === 'List' && row.fields)
      for (const { path, message } of problemsOfRows(row.fields, rows)) report(path, message)
  }
  return [...problems, ...cycles(rows, 'when'), ...cycles(rows, 'sameAs')]
}
