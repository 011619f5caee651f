// Advice for a mode that has no file, and looks meant for one that has.

import { didYouMean, nearest, type Problem, quote, wholeOf } from '@jeson/core/report'
import { DEFAULT_MODE } from '../../contracts/option-rules.js'
import type { LoadOptions } from '../../contracts/options.js'
import { modesOf } from './modes.js'

/** Names with digits or dashes, such as `qa2` and `eu-west`, are close to one another on purpose. */
function modeMeant(mode: string, modes: readonly string[]): string | undefined {
  const words = mode
    .toLowerCase()
    .split(/[\s,;'"]+/)
    .filter(Boolean)
  const [word = ''] = words
  const plain = /^[a-z]{3,}$/.test(word) ? modes.filter((each) => /^[a-z]{3,}$/i.test(each)) : []
  // The default mode needs no file, so a `dev` beside it is no sign of a slip.
  const isShortFor = (each: string): boolean =>
    word !== DEFAULT_MODE && (each.startsWith(word) || word.startsWith(each))
  // One other letter makes another word of a short one, as with `test` and `west`.
  const mayBeSlip = (each: string): boolean =>
    word.length > 4 || each.length !== word.length || `${[...each].sort()}` === `${[...word].sort()}`
  return (
    modes.find((each) => words.includes(each.toLowerCase())) ??
    nearest(word, plain.filter(mayBeSlip), word.length < 9 ? 1 : 2) ??
    plain.find(isShortFor)
  )
}

export function modeAdvice(mode: string, options: LoadOptions): Problem[] {
  const modes = modesOf(options)
  const meant = modes.includes(mode) ? undefined : modeMeant(mode, modes)
  if (!meant) return []
  const at = wholeOf(
    options.mode === undefined ? { kind: 'variable', name: 'NODE_ENV' } : { kind: 'option', name: 'mode' },
  )
  return [
    { code: 'unused-mode', message: `the mode ${quote(mode)} has no file.${didYouMean(meant)}`, advice: true, at },
  ]
}
