// `jeson init --from`: writes a definition and a schema for the config that an app already has.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf, Refusal, refuse, wholeOf } from '@jeson/core/report'
import { Disk } from '@jeson/loader/node'
import { DEFINITION_FILES } from '@jeson/project'
import { UsageError } from '../arguments.js'
import { print, printLine, report, tell } from '../terminal.js'
import { importCode, stringCode } from './code.js'
import { fromDotenv } from './from-dotenv.js'
import { fromFile } from './from-file.js'
import { fromNodeConfig } from './from-node-config.js'
import { inferSettings, secretPaths } from './infer.js'
import { isDataFile, portablePath, realNameOf, type Survey } from './layers.js'
import { type ProjectStyle, projectStyle } from './project-style.js'
import { schemaCode } from './schema-code.js'

interface Request {
  readonly from: readonly string[]
  readonly name: string | undefined
  readonly encoding: string | undefined
}

async function survey({ from, name, encoding }: Request): Promise<Survey> {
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
  if (files.length === 0) return fromNodeConfig(places, encoding)
  if (places.length > 1) throw new UsageError('--from takes one file, or any number of node-config folders.')
  // By itself, node-config's base file would leave an operator's local.json unread.
  if (/^default\.\w+$/.test(path.basename(first)) && path.basename(path.dirname(first)) === 'config')
    return fromNodeConfig([path.dirname(first)], encoding)
  return isDataFile(realNameOf(first)) ? fromFile(first, name, encoding) : fromDotenv(first, encoding)
}

function definitionCode({ kind, options }: Survey, { name, encoding }: Request, style: ProjectStyle): string {
  const imports = [
    importCode('{ defineConfig }', 'jeson', style),
    ...(kind === 'node-config' ? [importCode('{ nodeConfig }', 'jeson/node-config', style)] : []),
    importCode('{ schema }', `./jeson.schema${style.importExtension}`, style),
  ]
  const entries = [
    ...(name && kind !== 'file' ? [`name: ${stringCode(name)}`] : []),
    ...options,
    ...(encoding ? [`encoding: ${stringCode(encoding)}`] : []),
    'schema',
  ]
  return `${imports.join('\n')}

${style.isCommonJs ? 'module.exports =' : 'export default'} defineConfig({
${entries.map((entry) => `  ${entry},\n`).join('')}})
`
}

const USAGE: Readonly<Record<Survey['kind'], { binding: string; advice: string }>> = {
  'node-config': {
    binding: 'config',
    advice: "Import it in place of the package 'config'. Calls of config.get() and config.has() stay as they are.",
  },
  file: {
    binding: '{ config }',
    advice: `Import it wherever the app read the file.
No variables or flags are read yet. If the app reads some today, add variables and flags to the definition, or for nconf
envPrefix: '' and argv.`,
  },
  dotenv: {
    binding: '{ config }',
    advice: `Then process.env.NAME becomes config.NAME. The sample's values are not defaults, so every key is optional.
In the schema, remove .optional() from those that the app needs, or give them a .default().`,
  },
}

function appCode({ kind }: Survey, style: ProjectStyle): string {
  const { binding, advice } = USAGE[kind]
  const load = `const ${binding} = loadConfigSync(settings)`
  const exported = `module.exports = ${binding}`
  return `
In a module of the app:

  ${importCode('{ loadConfigSync }', 'jeson', style)}
  ${importCode('settings', `./jeson.config${style.importExtension}`, style)}

  ${style.isCommonJs ? `${load}\n  ${exported}` : kind === 'node-config' ? 'export default loadConfigSync(settings)' : `export ${load}`}

${advice}
`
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

/** Gives the name of the definition's file. */
export async function adopt(request: Request): Promise<string> {
  refuseToOverwrite()
  const found = await survey(request)
  const style = projectStyle()
  const settings = inferSettings(found.evidence, { hasFiles: found.kind !== 'dotenv' })
  const definition = `jeson.config${style.extension}`
  for (const file of found.files) printLine(`read ${portablePath(file)}`)
  createAll({
    [`jeson.schema${style.extension}`]: schemaCode(settings, style, { isClosed: found.kind === 'dotenv' }),
    [definition]: definitionCode(found, request, style),
  })
  const secrets = secretPaths(settings)
  if (secrets.length > 0)
    print(`
These keys are now secret(), so the app reads them with .reveal():

  ${secrets.join('\n  ')}

Look at each use. The compiler does not catch get<string>(…), nor an if (…) on a secret, which holds even when it is empty.
`)
  print(appCode(found, style))
  report('warning', found.warnings)
  if (style.rootDir)
    tell('note', `tsconfig.json has the rootDir ${style.rootDir}. For tsc to take the new files, widen it to '.'`)
  return definition
}
