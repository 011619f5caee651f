// `jeson init --from`: writes a definition and a schema for the config that an app already has.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf, printable, Refusal, refuse, wholeOf } from '@jeson/core/report'
import { Disk } from '@jeson/loader/node'
import { DEFINITION_FILES, isScript } from '@jeson/project'
import { UsageError } from '../arguments.js'
import { print, printLine, report, tell } from '../terminal.js'
import { fromConvict } from './convict/from-convict.js'
import { appCode, definitionCode } from './definition-code.js'
import type { Description, ReadOptions, Setting } from './description.js'
import { fromDotenv } from './from-dotenv.js'
import { fromFile } from './from-file.js'
import { fromNodeConfig } from './from-node-config.js'
import { isDataFile, portablePath, realNameOf } from './layers.js'
import { projectStyle } from './project-style.js'
import { schemaCode } from './schema-code.js'

async function describe(from: readonly string[], options: ReadOptions): Promise<Description> {
  const disk = new Disk(process.cwd())
  const places = from
    .flatMap((each) => (fs.existsSync(each) ? each : each.split(path.delimiter)))
    .filter(Boolean)
    .map((each) => path.resolve(each))
  const [first] = places
  if (!first) throw new UsageError('--from needs a value.')
  const files = places.filter((place) => disk.stat(place).kind !== 'folder')
  // This says why one cannot be read.
  for (const file of files) disk.read(file)
  if (files.length === 0) return fromNodeConfig(places, options)
  if (places.length > 1) throw new UsageError('--from takes one file, or any number of node-config folders.')
  // By itself, node-config's base file would leave an operator's local.json unread.
  if (/^default\.\w+$/.test(path.basename(first)) && path.basename(path.dirname(first)) === 'config')
    return fromNodeConfig([path.dirname(first)], options)
  if (isScript(first)) return fromConvict(first, options)
  return isDataFile(realNameOf(first)) ? fromFile(first, options) : fromDotenv(first, options)
}

function refuseToOverwrite(): void {
  const disk = new Disk(process.cwd())
  const problems = [...DEFINITION_FILES, ...DEFINITION_FILES.map((file) => file.replace('config', 'schema'))]
    .filter((file) => fs.lstatSync(file, { throwIfNoEntry: false }))
    .map((file) => ({
      code: 'unwritable-file' as const,
      message: 'this file exists, so nothing was written. Move it away to start afresh.',
      at: wholeOf(disk.sourceOf(path.resolve(file))),
    }))
  if (problems.length > 0) throw new Refusal(problems)
}

/** Writes all of the files or none. */
function createAll(files: Readonly<Record<string, string>>): void {
  const created: string[] = []
  try {
    for (const [file, text] of Object.entries(files)) {
      const descriptor = fs.openSync(file, 'wx')
      created.push(file)
      try {
        fs.writeFileSync(descriptor, text)
      } finally {
        fs.closeSync(descriptor)
      }
    }
  } catch (error) {
    for (const file of created) fs.rmSync(file, { force: true })
    refuse({ code: 'unwritable-file', message: `cannot write here: ${messageOf(error)}` })
  }
  for (const file of created) printLine(`created ${file}`)
}

/** The paths that the app must now `.reveal()`. */
function secretPaths({ types }: Setting, path = ''): string[] {
  return types.flatMap((type) => {
    if (type.kind === 'array') return secretPaths(type.items, `${path}[]`)
    if (type.kind !== 'dictionary') return type.kind !== 'literal' && type.isSecret ? [path] : []
    return [...type.keys].flatMap(([key, child]) => secretPaths(child, path ? `${path}.${key}` : key))
  })
}

function todosOf({ types, todos = [] }: Setting, path = ''): string[] {
  const children = types.flatMap((type) => (type.kind === 'dictionary' ? [...type.keys] : []))
  return [
    ...todos.map((todo) => printable(path ? `${path}: ${todo}` : todo)),
    ...children.flatMap(([key, child]) => todosOf(child, path ? `${path}.${key}` : key)),
  ]
}

/** Gives the name of the definition's file. */
export async function adopt(from: readonly string[], given: Pick<ReadOptions, 'name' | 'encoding'>): Promise<string> {
  refuseToOverwrite()
  const style = projectStyle()
  const options = { ...given, isTypeChecked: style.extension === '.ts' }
  const found = await describe(from, options)
  const definition = `jeson.config${style.extension}`
  for (const file of found.files) printLine(`read ${portablePath(file)}`)
  createAll({
    [`jeson.schema${style.extension}`]: schemaCode(found, style),
    [definition]: definitionCode(found, options, style),
    ...found.created,
  })
  const secrets = secretPaths(found.root)
  if (secrets.length > 0)
    print(`
These keys are now secret(), so the app reads them with .reveal():

  ${secrets.join('\n  ')}

Look at each use. The compiler does not catch get<string>(…), nor an if (…) on a secret, which holds even when it is empty.
`)
  print(appCode(found, style))
  const todos = todosOf(found.root)
  if (todos.length > 0) print(`\nNot translated, and marked TODO in the schema:\n\n  ${todos.join('\n  ')}\n`)
  report('warning', found.warnings)
  if (style.rootDir)
    tell('note', `tsconfig.json has the rootDir ${style.rootDir}. For tsc to take the new files, widen it to '.'`)
  return definition
}
