// Checks the rows that a server is sent. Unlike the element, it must work out which row each one started as.
import { getOwn } from '@jeson/core/values'
import { isRows } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { FormTemplate } from '../schema/form-template.js'
import { checkValues } from './check-values.js'
import { type Format, messageFor } from './messages.js'
import { rowFieldsOf, surroundingsOf, toJson } from './rows.js'
import { startValue, type Values } from './values.js'

/** The path starts within the list. */
type Report = (message: string, ...path: [row?: number, field?: string]) => void

/** Gives the rows to keep. `values` are the form's, and `initial` is what the list held before anyone typed. */
export function checkRows(
  list: FormField,
  template: FormTemplate,
  values: Values,
  initial: unknown,
  report: Report,
  format?: Format,
): unknown {
  const rows = values[list.name]
  const starts = isRows(initial) ? initial : []
  const refuse = (...path: [number?]): void => report(messageFor('invalid', list, template), ...path)
  const isFixed = list.readOnly === true
  if (isFixed && (isRows(rows) && isRows(initial) ? rows.length !== starts.length : toJson(rows) !== toJson(initial)))
    return refuse()
  if (!isRows(rows)) return rows

  const own = rowFieldsOf(list)
  const scope = { ...template, fields: [...own, ...surroundingsOf(list, template, values).fields] }
  // The keys that the page only carries, such as an id, tell the rows apart.
  const carried = [...new Set(starts.flatMap(Object.keys))].filter((key) => own.every(({ name }) => name !== key))
  const identify = (row: Values): string | undefined => toJson(carried.map((key) => getOwn(row, key)))
  const identities = starts.map(identify)
  const unused = [...identities]

  return rows.map((row, index) => {
    const identity = identify(row)
    const origins = starts.filter((_, at) => identities[at] === identity && (!isFixed || at === index))
    if (!isFixed && identity === identify({})) origins.push({})
    else if (origins.length > 0 && unused.includes(identity)) unused.splice(unused.indexOf(identity), 1)
    else return refuse(index)

    const given = { ...values, ...Object.fromEntries(own.map(({ name }) => [name, getOwn(row, name)])) }
    const check = (origin: Values = {}) => checkValues(scope, given, (field) => startValue(field, origin))
    const fits = (origin: Values): boolean => {
      const { problems } = check(origin)
      return own.every((field) => problems.get(field) !== 'invalid')
    }
    const { problems, values: shown } = check(origins.find(fits) ?? origins[0])
    for (const [field, problem] of problems)
      if (own.includes(field)) report(messageFor(problem, field, scope, format), index, field.name)
    const isKept = (key: string): boolean =>
      carried.includes(key) || (Object.hasOwn(shown, key) && own.some(({ name }) => name === key))
    return Object.fromEntries(Object.entries(row).filter(([key]) => isKept(key)))
  })
}
