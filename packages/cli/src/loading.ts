import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { evaluate } from '@jeson/core/evaluate.js'
import { checkOptions } from '@jeson/core/option-rules.js'
import { refuse } from '@jeson/core/report/problem.js'
import { messageOf, quote } from '@jeson/core/report/wording.js'
import { loadedFrom, outcomeOf, readSteadily } from '@jeson/loader/load.js'
import { type LoadOptions, loadRules } from '@jeson/loader/options.js'
import type { Outcome } from '@jeson/loader/pipeline/draft.js'
import { Gatherer } from '@jeson/loader/sources/gather.js'
import type { Explanation } from '@jeson/loader/types.js'
import { isStandardSchema, type StandardSchema } from '@jeson/schema/validation/standard.js'
import { type Flags, UsageError } from './arguments.js'
import { pathOf, readDocument, readStdin, STDIN } from './document.js'
import { report } from './terminal.js'

/** The only code that the command ever runs. */
async function importSchema(file: string): Promise<StandardSchema> {
  let exported: { schema?: unknown; default?: { schema?: unknown } }
  try {
    exported = await import(pathToFileURL(path.resolve(file)).href)
  } catch (error) {
    const isTypeScript = (error as NodeJS.ErrnoException).code === 'ERR_UNKNOWN_FILE_EXTENSION'
    const fix = isTypeScript
      ? '\nThis Node does not run TypeScript. Name the built file, or set NODE_OPTIONS=--import=tsx'
      : ''
    throw new UsageError(`cannot load the schema from ${file}: ${messageOf(error)}${fix}`)
  }
  const schema = [exported.default, exported.schema, exported.default?.schema].find(isStandardSchema)
  if (!schema) throw new UsageError(`${file} must export a schema, as its default or as 'schema'.`)
  return schema
}

export async function hostOf({ host, encoding }: Flags): Promise<object | undefined> {
  if (host === undefined) return undefined
  const { source } = await readDocument(host, encoding)
  return evaluate(source, { strict: true }, 'document')[0] as object
}

export async function loadOptionsOf(flags: Flags): Promise<LoadOptions> {
  const { name, mode, cwd, dotenv, encoding, strict } = flags
  const options = {
    name,
    mode,
    cwd,
    dotenv,
    encoding,
    strict,
    envPrefix: flags['env-prefix'],
    files: flags.file?.map(pathOf),
  }
  checkOptions('jeson', options, loadRules)
  return {
    ...options,
    host: await hostOf(flags),
    schema: flags.schema === undefined ? undefined : await importSchema(flags.schema),
  }
}

export async function loadOutcome(options: LoadOptions): Promise<Outcome> {
  if (!options.files?.includes(pathOf('-'))) return outcomeOf(readSteadily(options), options)
  const gatherer = new Gatherer(options)
  const disk = gatherer.newDisk()
  disk.sightings.set(pathOf('-'), { kind: 'file', stamp: STDIN, size: 0, modifiedAt: 0, bytes: await readStdin() })
  return outcomeOf(gatherer.read(disk), options)
}

/** Loads the config that the flags name, and looks up one path in it. */
export async function explanationOf(asked: string, flags: Flags): Promise<Explanation> {
  const outcome = await loadOutcome(await loadOptionsOf(flags))
  report('warning', outcome.warnings)
  if (outcome.error) throw outcome.error
  const explanation = loadedFrom(outcome, flags.reveal).explain(asked)
  return explanation ?? refuse({ code: 'invalid-path', message: `the config has nothing at ${quote(asked)}` })
}
