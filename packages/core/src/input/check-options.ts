// Checks the options that a public function is called with.
import { errorOf, type Problem } from '../report/problem.js'
import { didYouMean, nearest } from '../report/suggest.js'
import { throwJesonError } from '../report/throw-error.js'
import { describeValue, listOf, printable, quote } from '../report/wording.js'
import { isContainer, isObject, isPlainObject } from '../values/data.js'

/** What an option must be: in words, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule }

export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean']
export const aString: Rule = ['a string', (value) => typeof value === 'string']
export const aFunction: Rule = ['a function', (value) => typeof value === 'function']
export const anObject: Rule = ['an object', (value) => isObject(value)]
export const aLimit: Rule = ['a number that is not negative', (value) => typeof value === 'number' && value >= 0]

export function oneOf(...choices: readonly string[]): Rule {
  return [choices.map((choice) => `'${choice}'`).join(' or '), (value) => choices.includes(value as string)]
}

export function invalidCall(message: string): never {
  return throwJesonError(errorOf([{ code: 'invalid-option', message }]))
}

function describeMember(member: unknown): string {
  // A string may be a secret, such as an argument.
  if (typeof member === 'string' && member !== '') return 'a string'
  const keys = isPlainObject(member) ? Object.keys(member) : []
  return keys.length > 0 ? `{ ${listOf(keys.map(printable), 6)} }` : describeValue(member)
}

/** Where a rule takes such an array or object, but not this one, the member that it refuses is named. */
function describeWrong(value: unknown, [, test]: Rule): string {
  const isArray = Array.isArray(value)
  if (!isContainer(value) || !test(isArray ? [] : {})) return describeValue(value)
  const [key, member] =
    Object.entries(value).find((entry) => !test(isArray ? [entry[1]] : Object.fromEntries([entry]))) ?? []
  if (key === undefined) return describeValue(value)
  return `${describeMember(member)} ${isArray ? `as element ${key}` : `under the key ${quote(key)}`}`
}

/** Refuses unknown and mistyped options. One that is `undefined` counts as not given. */
export function checkOptions(caller: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isObject(options) || Array.isArray(options)) {
    invalidCall(`${caller} takes an object of options, got ${describeValue(options)}`)
  }
  const problems: Problem[] = []
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) {
      const hint = didYouMean(nearest(name, Object.keys(rules))) || ` It has ${Object.keys(rules).join(', ')}.`
      problems.push({ code: 'invalid-option', message: `${caller} has no option ${quote(name)}.${hint}` })
    } else if (value !== undefined && !rule[1](value)) {
      const message = `the option ${name} of ${caller} must be ${rule[0]}, got ${describeWrong(value, rule)}`
      problems.push({ code: 'invalid-option', message })
    }
  }
  if (problems.length > 0) throwJesonError(errorOf(problems))
}
