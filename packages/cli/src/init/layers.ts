// Reads an app's files through the pipeline that will load them, and infers their settings.
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import type { Source } from '@jeson/core/report'
import { findFormat, type Outcome } from '@jeson/loader/pipeline'
import { readText } from '../document.js'
import { loadOutcome } from '../load.js'
import { observeComments } from './comments.js'
import type { Description, ReadOptions } from './description.js'
import { inferSettings } from './infer.js'
import { ObservedKey, type Role } from './observed-key.js'

export interface Layer {
  readonly file: string
  readonly role: Role | 'variables'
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

const ORDER: readonly Layer['role'][] = ['base', 'overlay', 'private', 'sample', 'variables']

/** Each file is loaded over the base, so that its references and appends have their values. */
export async function readLayers(
  layers: readonly Layer[],
  { encoding, isTypeChecked }: ReadOptions,
): Promise<Pick<Description, 'root' | 'files' | 'warnings'>> {
  const observed = new ObservedKey()
  const warnings = new Map<string, Diagnostic>()
  const files: string[] = []
  const base = layers.filter(({ role }) => role === 'base').map(({ file }) => file)

  async function load({ file, role }: Layer): Promise<Outcome> {
    // It is the extension that tells a file's format.
    const name = isDataFile(file) ? file : realNameOf(file)
    const entry = name === file ? file : { name: portablePath(name), text: (await readText(file, encoding)).text }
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
    if (role === 'variables') observed.observeVariables(loaded.input)
    else observed.observe(loaded.input, role)
    const isOwn = (source: Source): boolean =>
      isDataFile(file) ? source.file === file : source.name === portablePath(realNameOf(file))
    if (role !== 'private' && role !== 'variables') observeComments(loaded.sources.root, observed, isOwn)
  }
  return { root: inferSettings(observed, { isTypeChecked, hasFiles: true }), files, warnings: [...warnings.values()] }
}
