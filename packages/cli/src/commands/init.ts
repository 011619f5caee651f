// `jeson init`.

import fs from 'node:fs'
import path from 'node:path'
import { messageOf, refuse } from '@jeson/core/report'
import { asInline } from '@jeson/core/text'
import { Discovery, Disk } from '@jeson/loader/node'
import { spell } from '@jeson/loader/pipeline'
import { DEFINITION_FILES, resolveFrom } from '@jeson/project'
import { type Command, UsageError } from '../arguments.js'
import { adopt } from '../init/adopt.js'
import { print, printLine, tell } from '../terminal.js'

const BASE_FILE = `// Settings for every mode. Put those for one mode in NAME.production.jes, and your own in NAME.local.jes.
port = 3000
url = \`http://localhost:\${port}\`
`

const OWN_SCHEMA = `z.object({
    port: z.int().describe('The port to listen on.'),
    url: z.url().describe('The address at which users reach the app.'),
  })`

function definitionText(name: string, schema: string): string {
  const prefix = spell(name)
    .replace(/\W/g, '')
    .replace(/^(?![A-Z])/, 'APP')
  return `import { defineConfig } from 'jeson'
import { z } from 'zod'

export default defineConfig({
  name: ${asInline(name)},
  schema: ${schema},
  envPrefix: '${prefix}',
  dotenv: { from: 'project' },
  // Lets CI and the editor report a reference with no match. If references look into the app, remove it.
  host: {},
})
`
}

function warnOfMissingPackages(definition: string): void {
  if (!resolveFrom(definition, 'zod'))
    tell('warning', `zod is not installed, and ${definition} needs it. Add it, as with npm install zod`)
  if (!resolveFrom(definition, 'jeson'))
    tell('warning', `jeson is not installed in this project, and ${definition} needs it.`)
}

/** Writes a file unless something is in its place. */
function create(file: string, text: string): void {
  fs.writeFileSync(file, text, { flag: 'wx' })
  printLine(`created ${file}`)
}

function addToGitignore(patterns: readonly string[]): void {
  const text = fs.existsSync('.gitignore') ? fs.readFileSync('.gitignore', 'latin1') : ''
  const missing = patterns.filter((pattern) => !text.split(/\s*[\r\n]+/).includes(pattern))
  if (missing.length === 0) return
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  fs.appendFileSync('.gitignore', (text === '' || text.endsWith('\n') ? '' : lineEnd) + missing.join(lineEnd) + lineEnd)
  printLine(`added ${missing.join(', ')} to .gitignore`)
}

export const init: Command = {
  usage: 'init [name]',
  about: 'Start a config in this folder, or with --from write a definition and a schema for the one that it has.',
  options: ['from', 'encoding'],
  operands: [0, 1],
  async run([given], { from, encoding }) {
    const name = given ?? 'app'
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name))
      throw new UsageError('the name is part of file names. Use letters, digits, - and _.')
    if (from) return warnOfMissingPackages(await adopt(from, { name: given, encoding }))
    const cwd = process.cwd()
    const definition = DEFINITION_FILES.find((file) => fs.lstatSync(file, { throwIfNoEntry: false }))
    const base = new Discovery({ name }).findSets(new Disk(cwd), []).find(({ folder }) => folder === cwd)?.base
    try {
      if (base) printLine(`kept ${path.relative(cwd, base)}`)
      // An existing definition would not know the sample's keys, so the file starts empty.
      else create(`${name}.jes`, definition ? '' : BASE_FILE.replaceAll('NAME', () => name))
      if (definition) printLine(`kept ${definition}`)
      else create('jeson.config.ts', definitionText(name, base ? 'z.looseObject({})' : OWN_SCHEMA))
      addToGitignore(['*.local.jes', '.env', '.env.local', '.env.*.local'])
    } catch (error) {
      refuse({ code: 'unwritable-file', message: `cannot write here: ${messageOf(error)}` })
    }
    if (!definition) printLine('\nIf the app is JavaScript, rename jeson.config.ts to jeson.config.js.')
    print(`
In the app:

  import { loadConfig } from 'jeson'
  import settings from './${(definition ?? 'jeson.config.ts').replace(/ts$/, 'js')}'

  const { config } = await loadConfig(settings)
`)
    warnOfMissingPackages('jeson.config.ts')
  },
}
