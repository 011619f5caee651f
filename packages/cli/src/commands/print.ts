// `jeson print`.
import { quote, refuse } from '@jeson/core/report'
import { UNKNOWN } from '@jeson/core/tree'
import { isContainer, mapParts, type Path, startsWithPath, valueAt } from '@jeson/core/values'
import { knownConfig, Redactor, splitPath, withoutVariables } from '@jeson/loader/pipeline'
import { containsUnknown } from '@jeson/schema/validation'
import { type Command, type Flags, LOADING_OPTIONS } from '../arguments.js'
import { asJson, asText } from '../format-value.js'
import { explanationOf, loadOutcome, modeAdvice, warningsOf } from '../load.js'
import { Targets } from '../targets.js'
import { printLine, report } from '../terminal.js'

/** The value at a path as far as the files tell it, with a note in the place of each part that they leave open. */
async function valueInFiles(asked: string, flags: Flags): Promise<unknown> {
  const { options } = await (await Targets.from(flags)).one()
  const outcome = await loadOutcome(withoutVariables(options), { filesOnly: true })
  report('warning', [...modeAdvice([options], flags), ...warningsOf(outcome, flags)])
  if (outcome.error) throw outcome.error
  const load = { ...outcome.load, config: await knownConfig(outcome.load) }
  const redactor = new Redactor(load, { reveal: flags.reveal })
  const noteFor = (path: Path): string =>
    load.needed.some((each) => startsWithPath(path, each.path)) ? '[needed at run time]' : '[known at run time]'

  // After masking, so that a secret which no file has does not look as if it were set.
  function withNotes(shown: unknown, value: unknown, path: Path): unknown {
    if (value === UNKNOWN) return noteFor(path)
    if (!isContainer(shown) || !containsUnknown(value)) return shown
    return mapParts(shown, (part, key) => withNotes(part, valueAt(value, [key]), [...path, key]))
  }

  // As without the flag, a key that is only there for references can be asked for.
  for (const root of [load.config, load.input]) {
    const path = splitPath(asked, root)
    if (path.some((_, index) => valueAt(root, path.slice(0, index + 1)) === UNKNOWN)) return noteFor(path)
    const value = valueAt(root, path)
    if (value !== undefined) return withNotes(redactor.value(value, path), value, path)
  }
  return refuse({ code: 'invalid-path', message: `the config has nothing at ${quote(asked)}` })
}

export const printCommand: Command = {
  usage: 'print [path]',
  about: 'Print the merged, resolved config, or one value.',
  options: [...LOADING_OPTIONS, 'files-only', 'json', 'reveal'],
  operands: [0, 1],
  async run([path = ''], flags) {
    const value = flags['files-only'] ? await valueInFiles(path, flags) : (await explanationOf(path, flags)).value
    printLine(flags.json ? asJson(value) : asText(value))
  },
}
