// Reads a `.env` sample. Its values show types, and are no defaults: the app has never read them.
import path from 'node:path'
import { diagnoseAll, type Problem, refuse, wholeOf } from '@jeson/core/report'
import { Disk, parseDotenv } from '@jeson/loader/node'
import { findFormat, isLocalName } from '@jeson/loader/pipeline'
import { type Document, readText } from '../document.js'
import { stringCode } from './code.js'
import { proseOf } from './comments.js'
import type { Description, ReadOptions } from './description.js'
import { inferSettings } from './infer.js'
import { isSample, portablePath } from './layers.js'
import { ObservedKey } from './observed-key.js'

const COMMENTED_OUT = /^\s*#+\s*((?:export\s+)?[A-Z_][A-Z\d_]*\s*=.*)$/
const BESIDE_VALUE = /^[^=]*=\s*(?:'[^']*'|"[^"]*"|`[^`]*`|[^#'"`]*?)\s+#+(.*)$/

/** Whether it is one of the files that `dotenv: true` reads, in some mode. */
const isInUse = (name: string): boolean => /^\.env(\.[\w-]+){0,2}$/.test(name) && !isSample(name)

/**
 * The value that a variable's text stands for, where that is beyond doubt. 0 and 1 may be a switch, 1.2 a version, and
 * digits past the highest port an identifier, so those stay text.
 */
function typedValue(text: string): unknown {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  return /^[1-9]\d*$/.test(text) && Number(text) > 1 && Number(text) < 2 ** 16 ? Number(text) : text
}

interface Assignment {
  readonly name: string
  readonly text: string
  readonly comment: string
}

/** In the order of the file, with those that are commented out. */
function assignmentsIn({ source, text }: Document, problems: Problem[]): Assignment[] {
  const active = new Map(parseDotenv(source, text, problems).map((each) => [each.line, each]))
  const assignments: Assignment[] = []
  let above: string[] = []
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [, hidden] = COMMENTED_OUT.exec(line) ?? []
    const found = hidden ? parseDotenv(source, hidden, [])[0] : active.get(index + 1)
    const [, beside = ''] = BESIDE_VALUE.exec(hidden ?? line) ?? []
    if (found)
      assignments.push({ name: found.name, text: found.text, comment: proseOf(found.name, [...above, beside]) })
    above = !found && /^\s*#/.test(line) ? [...above, line.replace(/^\s*#+/, '')] : []
  }
  return assignments
}

export async function fromDotenv(file: string, { encoding, isTypeChecked }: ReadOptions): Promise<Description> {
  const document = await readText(file, encoding)
  const isPrivate = isInUse(path.basename(file)) || (isLocalName(path.basename(file)) && !isSample(file))
  const problems: Problem[] = []
  const assignments = assignmentsIn(document, problems)
  if (assignments.length === 0 || findFormat(file)) {
    const message =
      'init reads a node-config folder, a .json, .yaml, .toml or .jes file, or a file of NAME=value lines.'
    refuse({ code: 'format-error', message, at: wholeOf({ ...document.source, text: undefined }) })
  }

  const observed = new ObservedKey()
  for (const { name, text, comment } of assignments) {
    const key = observed.child(name)
    key.variables.push({ name, format: 'text' })
    if (text !== '') key.observe(typedValue(text), 'overlay')
    if (comment && !isPrivate) key.comments.push(comment)
  }

  const folder = path.dirname(file)
  const disk = new Disk(folder)
  const inUse = disk.list(folder, isInUse).filter((each) => each !== file && disk.stat(each).kind === 'file')
  // What a machine's own files have must still load.
  const documents = await Promise.all(inUse.map((each) => readText(each, encoding)))
  for (const { name, text } of documents.flatMap((each) => assignmentsIn(each, [])))
    if (text !== '') observed.keys.get(name)?.observe(typedValue(text), 'private')
  for (const key of observed.keys.values()) if (key.isEmpty) key.observe('', 'overlay')

  const namesAnother = ({ text }: Assignment): boolean =>
    [...text.matchAll(/\$\{?(\w+)/g)].some(([, name]) => observed.keys.has(name as string))
  const real = portablePath(path.join(folder, '.env'))
  const details = [
    ...(real === '.env' ? [] : [`files: [${stringCode(real)}]`]),
    ...(assignments.some(namesAnother) ? ['expand: true'] : []),
  ]
  const options = ['files: []', "envPrefix: ''", `dotenv: ${details.length > 0 ? `{ ${details.join(', ')} }` : true}`]
  const root = inferSettings(observed, { isTypeChecked, hasFiles: false })
  return { root, files: [file], warnings: diagnoseAll(problems), options, kind: 'dotenv' }
}
