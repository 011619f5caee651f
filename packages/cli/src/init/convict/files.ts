// Turns a convict module's calls of `loadFile` into entries of `files`.
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { stringCode, valueCode } from '../code.js'
import { isDataFile, portablePath } from '../layers.js'
import type { Survey } from './survey.js'
import { OTHER_MODE } from './survey.js'

/** A path outside the project, such as one in /etc, does not move with it. */
export const pathInDefinition = (file: string): string =>
  path.relative('', file).startsWith('..') ? file : portablePath(file)

/** `modeCode` is an expression for the mode. Each entry is code. */
export async function fileEntries(
  survey: Survey,
  modes: Survey['modes'],
  modeCode: string,
): Promise<{ entries: string[]; todos: string[] }> {
  const patterns = (survey.other?.files ?? []).filter((file) => file.includes(OTHER_MODE))
  const patternOf = (file: string, mode: string): string =>
    patterns.find((pattern) => pattern.replaceAll(OTHER_MODE, mode) === file) ?? file

  // One order that has each mode's files in that mode's order.
  const order: string[] = []
  const users = new Map<string, string[]>()
  const runs = survey.other ? [...modes, [OTHER_MODE, survey.other] as const] : [...modes]
  for (const [mode, { files }] of runs) {
    let next = 0
    for (const pattern of files.map((file) => patternOf(file, mode))) {
      if (!order.includes(pattern)) order.splice(next, 0, pattern)
      next = order.indexOf(pattern) + 1
      users.set(pattern, [...(users.get(pattern) ?? []), mode])
    }
  }

  const todos: string[] = []
  const entries: string[] = []
  for (const pattern of order) {
    const using = users.get(pattern) ?? []
    const name = pathInDefinition(pattern).replaceAll(OTHER_MODE, '{mode}')
    const known = using.find((mode) => survey.modes.has(mode))
    const isOptional = !known || (await survey.survivesWithout(pattern.replaceAll(OTHER_MODE, known), known))
    const entry =
      isOptional || name.includes('{mode}')
        ? `{ path: ${stringCode(name)}${isOptional ? ', optional: true' : ''} }`
        : stringCode(name)
    if (!isDataFile(name)) todos.push(`jeson has no parser for ${name}. Add one to formats.`)
    const without = runs.map(([mode]) => mode).filter((mode) => !using.includes(mode))
    if (without.length === 0) entries.push(entry)
    else {
      const [test, listed] = using.includes(OTHER_MODE) ? ['!', without] : ['', using]
      entries.push(`...(${test}${valueCode(listed)}.includes(${modeCode}) ? [${entry}] : [])`)
      todos.push(`only some modes load ${name}, so it follows NODE_ENV and not --mode. Name it after its mode.`)
    }
  }
  for (const [name, run] of survey.byVariable)
    if (run && !isDeepStrictEqual(run.files, survey.main.files))
      todos.push(
        `${name} chose which files to load, and no longer does. Build files, or mode, from process.env.${name}.`,
      )
  return { entries, todos }
}
