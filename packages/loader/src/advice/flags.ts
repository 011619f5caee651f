// Warnings and advice on command-line flags.
import { nearest, type Problem, wholeOf } from '@jeson/core/report'
import { type Setting, spell } from '../settings/setting.js'
import { newKey } from './new-keys.js'
import { advice, type FinishedLoad } from './rule.js'
import { misreadInFormat } from './texts.js'

const assignmentsOf = ({ sources }: FinishedLoad) =>
  sources.outside?.flags.flatMap(({ assignments }) => assignments) ?? []

export const misreadFlags = (load: FinishedLoad): Problem[] => assignmentsOf(load).flatMap(misreadInFormat)

export function* newKeysFromFlags(load: FinishedLoad): Generator<Problem> {
  // A key that has a declared flag is meant.
  if (load.options.flags) return
  const seen = new Set<Setting>()
  for (const { setting, source, text } of assignmentsOf(load)) {
    if (!seen.has(setting)) yield* newKey(setting, source, text)
    seen.add(setting)
  }
}

export function* repeatedFlags(load: FinishedLoad): Generator<Problem> {
  const counts = new Map<Setting, number>()
  for (const { setting, source } of assignmentsOf(load)) {
    counts.set(setting, (counts.get(setting) ?? 0) + 1)
    if (counts.get(setting) === 2 && setting.shape.some(({ kind, unordered }) => kind === 'array' && !unordered)) {
      const message = `this flag is repeated, and only the last one counts. For several values write ${source.name}=a,b`
      yield advice('repeated-flag', message, wholeOf(source), setting.path)
    }
  }
}

/** A dotted flag under one of the config's own keys is a mistake, and fails under `strict`. Any other flag is the app's. */
export function* unknownFlags({ sources: { outside }, options }: FinishedLoad): Generator<Problem> {
  if (!outside || options.flags) return
  for (const { name, source, assignments } of outside.flags) {
    const [first = '', ...rest] = name.split('.')
    if (assignments.length > 0 || rest.length === 0 || outside.root.keysSpelt(spell(first)).length === 0) continue
    const known = outside.root.descendants().map(({ path }) => path.join('.'))
    const meant = nearest(name, known)
    const message = `this flag fits no setting, so it is not used.${meant ? ` Did you mean --${meant}?` : ''}`
    yield { code: 'unknown-flag', message, at: wholeOf(source) }
  }
}
