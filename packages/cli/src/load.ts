// Loads the config that the command's flags describe.

import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkOptions, messageOf, quote, refuse } from '@jeson/core/report'
import { evaluate } from '@jeson/core/tree'
import { diskReader } from '@jeson/loader/node'
import {
  type Explanation,
  explain,
  type LoadOptions,
  loadRules,
  type Outcome,
  Redactor,
  runPipeline,
} from '@jeson/loader/pipeline'
import { isStandardSchema, type StandardSchema } from '@jeson/schema/validation'
import { type Flags, UsageError } from './arguments.js'
import { pathOf, readDocument, readStdin } from './document.js'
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
  const buffers = new Map(options.files?.includes(pathOf('-')) ? [[pathOf('-'), await readStdin()]] : [])
  return runPipeline(options, diskReader(options, buffers))
}

/** Loads the config that the flags name, and looks up one path in it. */
export async function explanationOf(asked: string, flags: Flags): Promise<Explanation> {
  const outcome = await loadOutcome(await loadOptionsOf(flags))
  report('warning', outcome.warnings)
  if (outcome.error) throw outcome.error
  const explanation = explain(outcome.load, asked, new Redactor(outcome.load, { reveal: flags.reveal }))
  return explanation ?? refuse({ code: 'invalid-path', message: `the config has nothing at ${quote(asked)}` })
}
