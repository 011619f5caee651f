// Advice for a variable or a flag that makes a new key, when it was likely meant for a known one or as a boolean.
import { didYouMean, nearest, type Problem, quote, type Source, wholeOf } from '@jeson/core/report'
import { isSilent } from '@jeson/schema/validation'
import type { Setting } from '../settings/setting.js'
import { advice } from './rule.js'

/** The first new key on the way to a setting, if it is one typo from a known key. Numbered keys such as `db2` are not. */
function typoIn({ parent, invented, path }: Setting): { key: string; meant: string } | undefined {
  if (!parent || !invented) return undefined
  if (parent.invented) return typoIn(parent)
  const key = `${path.at(-1)}`
  const known = parent.keys.filter((each) => each.replace(/\d+/g, '') !== key.replace(/\d+/g, ''))
  const meant = nearest(key, known, 1)
  return meant === undefined ? undefined : { key, meant }
}

export function newKey(setting: Setting, source: Source, text: string | boolean): Problem[] {
  const typo = typoIn(setting)
  if (typo) {
    const message = `this makes the new key ${quote(typo.key)}.${didYouMean(typo.meant)} If the new key is meant, name it in a file or in the schema.`
    return [
      advice(source.kind === 'flag' ? 'unknown-flag' : 'unknown-variable', message, wholeOf(source), setting.path),
    ]
  }
  if (!setting.invented || text !== 'false' || !isSilent(setting.shape)) return []
  const message =
    "nothing gives this new key a type, so it is the text 'false', which counts as true in JavaScript. Name the key in the schema or in a file."
  return [advice('ambiguous-value', message, wholeOf(source), setting.path)]
}
