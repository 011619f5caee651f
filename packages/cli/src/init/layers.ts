// Reads an app's files for evidence, through the pipeline that will load them.
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import type { Source } from '@jeson/core/report'
import { Disk, decodeFile } from '@jeson/loader/node'
import { findFormat, formatOf, isJeson, type Outcome } from '@jeson/loader/pipeline'
import { loadOutcome } from '../load.js'
import { toJeson } from '../to-jeson.js'
import { partTrailingComments } from './commented-out.js'
import { observeComments } from './comments.js'
import { Evidence, type Role } from './evidence.js'

export interface Layer {
  readonly file: string
  readonly role: Role | 'variables'
}

/** What `init` has learnt of an app. */
export interface Survey {
  readonly evidence: Evidence
  readonly files: readonly string[]
  readonly warnings: readonly Diagnostic[]
  /** The definition's options but for `schema`, each as code. */
  readonly options: readonly string[]
  readonly kind: 'node-config' | 'file' | 'dotenv'
}

export const isDataFile = (name: string): boolean => findFormat(name)?.parse !== undefined

const SAMPLE_MARK = /[._-](example|sample|template|tmpl|tpl|dist)(?=\.|$)|^(example|sample|template)[._-](?=.*\.)/i

/** The name that a sample gets when it is copied, such as `production.yaml` for `production.yaml.example`. */
export const realNameOf = (file: string): string =>
  path.join(path.dirname(file), path.basename(file).replace(SAMPLE_MARK, ''))

export const isSample = (file: string): boolean => SAMPLE_MARK.test(path.basename(file))

export const stemOf = (file: string): string => path.parse(realNameOf(file)).name

/** A path as a definition has it, on every system. */
export const portablePath = (file: string): string => path.relative('', file).split(path.sep).join('/') || '.'

export function readSource(file: string, encoding: string | undefined): Source & { readonly text: string } {
  const disk = new Disk(process.cwd())
  const { text } = decodeFile(disk.sourceOf(file), disk.read(file), encoding)
  return { ...disk.sourceOf(file), text }
}

function asJeson(written: ReturnType<typeof readSource>, name: string): Source {
  const source = { ...written, text: partTrailingComments(written.text) }
  const format = formatOf(name)
  return isJeson(format) ? source : { ...source, text: toJeson(source, format).text }
}

const ORDER: readonly Layer['role'][] = ['base', 'overlay', 'private', 'sample', 'variables']

/** Each file is loaded over the base, so that its references and appends have their values. */
export async function surveyLayers(
  layers: readonly Layer[],
  encoding: string | undefined,
): Promise<Pick<Survey, 'evidence' | 'files' | 'warnings'>> {
  const evidence = new Evidence()
  const warnings = new Map<string, Diagnostic>()
  const files: string[] = []
  const base = layers.filter(({ role }) => role === 'base').map(({ file }) => file)

  function load({ file, role }: Layer): Promise<Outcome> {
    // It is the extension that tells a file's format.
    const name = isDataFile(file) ? file : realNameOf(file)
    const entry = name === file ? file : { name: portablePath(name), text: readSource(file, encoding).text }
    const beneath = role === 'variables' || role === 'base' ? [] : base
    return loadOutcome({ files: role === 'base' ? base : [...beneath, entry], env: {}, encoding })
  }

  for (const layer of ORDER.flatMap((role) => layers.filter((each) => each.role === role))) {
    const { file, role } = layer
    const { load: loaded, error, warnings: found } = await load(layer)
    if (error && role === 'sample' && layers.some((each) => each.role !== 'sample')) {
      const message = `this sample does not load, so the schema is made without it: ${error.diagnostics[0]?.message}`
      warnings.set(file, { code: 'ignored-file', message, origin: portablePath(file) })
      continue
    }
    if (error) throw error
    files.push(file)
    if (role !== 'sample') for (const warning of found) warnings.set(JSON.stringify(warning), warning)
    if (role === 'variables') evidence.observeVariables(loaded.input)
    else evidence.observe(loaded.input, role)
    if (role !== 'private' && role !== 'variables')
      observeComments(asJeson(readSource(file, encoding), realNameOf(file)), evidence)
  }
  return { evidence, files, warnings: [...warnings.values()] }
}
