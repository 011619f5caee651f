// Surveys a `.env` sample. Its values show types, and are no defaults: the app has never read them.
import path from 'node:path'
import { diagnoseAll, type Problem, refuse, wholeOf, wordsOf } from '@jeson/core/report'
import { booleanFromText, numberFromText } from '@jeson/core/values'
import { Disk, parseDotenv } from '@jeson/loader/node'
import { findFormat, isLocalName } from '@jeson/loader/pipeline'
import { stringCode } from './code.js'
import { proseOf } from './comments.js'
import { Evidence } from './evidence.js'
import { isSample, portablePath, readSource, type Survey } from './layers.js'

const COMMENTED_OUT = /^\s*#+\s*((?:export\s+)?[A-Z_][A-Z\d_]*\s*=.*)$/
const BESIDE_VALUE = /^[^=]*=\s*(?:'[^']*'|"[^"]*"|`[^`]*`|[^#'"`]*?)\s+#+(.*)$/

/** Digits that name something, and are not counted with. */
const LABEL =
  /^(id|ids|zip|zipcode|postcode|postal|code|version|ver|release|tag|phone|tel|fax|pin|number|no|account|name|user|username|prefix|suffix|mode|umask|color|colour|sha|key|secret|token|password|pass|pwd|salt|seed)$/
const MEASURE =
  /^(port|timeout|ttl|max|min|limit|size|count|length|ms|seconds|secs|minutes|hours|days|bytes|interval|delay|retries|attempts|rate|ratio|factor|threshold|workers|threads|concurrency|rounds|age|duration)$/
const SWITCH = /^((en|dis)abled?|is|has|use|allow|skip|force|show|hide|require|verbose|secure)$/

/** Whether it is one of the files that `dotenv: true` reads, in some mode. */
const isInUse = (name: string): boolean => /^\.env(\.[\w-]+){0,2}$/.test(name) && !isSample(name)

/** The value that a variable's text stands for, where that is beyond doubt. Otherwise it stays text. */
function meaningOf(name: string, text: string): unknown {
  if (/^(true|false)$/i.test(text)) return booleanFromText(text)
  const words = wordsOf(name)
  if (`${Number(text)}` !== text || !Number.isFinite(Number(text)) || LABEL.test(words.at(-1) ?? '')) return text
  if (words.some((word) => MEASURE.test(word))) return Number(text)
  // 0 and 1 may be a switch, 1.2 a version, and a long row of digits an identifier.
  return /^([2-9]|\d{2,4})$/.test(text) && !words.some((word) => LABEL.test(word)) ? Number(text) : text
}

interface Assignment {
  readonly name: string
  readonly text: string
  readonly comment: string
}

/** In the order of the file, with those that are commented out. */
function assignmentsIn(source: ReturnType<typeof readSource>, problems: Problem[]): Assignment[] {
  const active = new Map(parseDotenv(source, source.text, problems).map((each) => [each.line, each]))
  const assignments: Assignment[] = []
  let above: string[] = []
  for (const [index, line] of source.text.split(/\r\n?|\n/).entries()) {
    const [, hidden] = COMMENTED_OUT.exec(line) ?? []
    const found = hidden ? parseDotenv(source, hidden, [])[0] : active.get(index + 1)
    const [, beside = ''] = BESIDE_VALUE.exec(hidden ?? line) ?? []
    if (found) assignments.push({ name: found.name, text: found.text, comment: proseOf([...above, beside]) })
    above = !found && /^\s*#/.test(line) ? [...above, line.replace(/^\s*#+/, '')] : []
  }
  return assignments
}

/** What a machine's own file has must still load. */
function fits(text: string, example: unknown): boolean {
  if (typeof example === 'boolean') return booleanFromText(text) !== undefined
  return typeof example === 'number' && typeof numberFromText(text) === 'number'
}

export function fromDotenv(file: string, encoding: string | undefined): Survey {
  const source = readSource(file, encoding)
  const isPrivate = isInUse(path.basename(file)) || (isLocalName(path.basename(file)) && !isSample(file))
  const problems: Problem[] = []
  const assignments = assignmentsIn(source, problems)
  if (assignments.length === 0 || findFormat(file)) {
    const message = 'init reads a node-config folder, a .json, .yaml or .jes file, or a file of NAME=value lines.'
    refuse({ code: 'format-error', message, at: wholeOf({ ...source, text: undefined }) })
  }

  const evidence = new Evidence()
  evidence.isDictionary = true
  for (const { name, text, comment } of assignments) {
    const key = evidence.child(name)
    const value = meaningOf(name, text)
    if (text !== '') key.observe(value, isPrivate ? 'private' : 'overlay')
    if (!(value === false && wordsOf(name).some((word) => SWITCH.test(word)))) key.formats.add('text')
    if (comment && !isPrivate) key.comments.push(comment)
  }

  const folder = path.dirname(file)
  const disk = new Disk(folder)
  const inUse = disk.list(folder, isInUse).filter((each) => each !== file && disk.stat(each).kind === 'file')
  for (const { name, text } of inUse.flatMap((each) => assignmentsIn(readSource(each, encoding), []))) {
    const key = evidence.keys.get(name)
    if (text !== '' && !key?.values.some(({ value }) => fits(text, value))) key?.observe(text, 'private')
  }
  for (const key of evidence.keys.values()) if (key.values.length === 0) key.observe('', 'overlay')

  const namesAnother = ({ text }: Assignment): boolean =>
    [...text.matchAll(/\$\{?(\w+)/g)].some(([, name]) => evidence.keys.has(name as string))
  const real = portablePath(path.join(folder, '.env'))
  const details = [
    ...(real === '.env' ? [] : [`files: [${stringCode(real)}]`]),
    ...(assignments.some(namesAnother) ? ['expand: true'] : []),
  ]
  const options = ['files: []', "envPrefix: ''", `dotenv: ${details.length > 0 ? `{ ${details.join(', ')} }` : true}`]
  return { evidence, files: [file], warnings: diagnoseAll(problems), options, kind: 'dotenv' }
}
