// Advice for a load that has found fewer files than were meant.
import { didYouMean, listOf, nearest, type Problem, quote, type Source, wholeOf } from '@jeson/core/report'
import { DEFAULT_MODE } from '../contracts/option-rules.js'
import { advice, type FinishedLoad } from './rule.js'

/** With only optional files, an app that is started in the wrong folder would get no word of it. */
export function missingFolder({ sources }: FinishedLoad): Problem[] {
  const folders = sources.passedOver?.missingFolders
  if (!folders?.length) return []
  const message = `no config file is read, because there is no folder ${listOf(folders, 4, ' or ')}. Start the app where its files are, or pass optional: true.`
  return [advice('not-found', message)]
}

/** Names with digits or dashes, such as `qa2` and `eu-west`, are close to one another on purpose. */
function modeMeant(mode: string, modes: readonly string[]): string | undefined {
  const words = mode
    .toLowerCase()
    .split(/[\s,;'"]+/)
    .filter(Boolean)
  const [word = ''] = words
  const plain = /^[a-z]{3,}$/.test(word) ? modes.filter((each) => /^[a-z]{3,}$/i.test(each)) : []
  // The default mode needs no file, so a `dev` beside it is no sign of a typo.
  const isShortFor = (each: string): boolean =>
    word !== DEFAULT_MODE && (each.startsWith(word) || word.startsWith(each))
  // One other letter makes another word of a short one, as with `test` and `west`.
  const mayBeTypo = (each: string): boolean =>
    word.length > 4 || each.length !== word.length || `${[...each].sort()}` === `${[...word].sort()}`
  return (
    modes.find((each) => words.includes(each.toLowerCase())) ??
    nearest(word, plain.filter(mayBeTypo), word.length < 9 ? 1 : 2) ??
    plain.find(isShortFor)
  )
}

/** A mode that has no file, and looks meant for one that has. */
export function misspeltMode({ sources: { mode, passedOver }, options }: FinishedLoad): Problem[] {
  const modes = passedOver?.modes ?? []
  const meant = modes.length > 0 && !modes.includes(mode) && modeMeant(mode, modes)
  if (!meant) return []
  const source: Source =
    options.mode === undefined ? { kind: 'variable', name: 'NODE_ENV' } : { kind: 'option', name: 'mode' }
  return [advice('unused-mode', `the mode ${quote(mode)} has no file.${didYouMean(meant)}`, wholeOf(source))]
}

/** A file such as `app.production.yaml` beside `app.jes`, unless something names it and so has it read. */
export function otherExtensions({ sources: { passedOver, files } }: FinishedLoad): Problem[] {
  // Where the disk ignores case, `app.local.JSON` is read as `app.local.json`.
  const isRead = (path = ''): boolean => files.some((file) => file.toLowerCase() === path.toLowerCase())
  return passedOver?.otherExtensions.filter(({ at }) => !isRead(at?.source.file)) ?? []
}
