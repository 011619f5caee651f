// Reads one JSON, YAML, TOML or JESON file, and the files beside it that are for modes.
import path from 'node:path'
import { refuse, wholeOf } from '@jeson/core/report'
import { Discovery, Disk } from '@jeson/loader/node'
import { findFormat } from '@jeson/loader/pipeline'
import { stringCode } from './code.js'
import type { Description, ReadOptions, Setting } from './description.js'
import { isDataFile, isSample, type Layer, portablePath, readLayers, realNameOf, stemOf } from './layers.js'

/** After a dot, any word names a mode. After `-` or `_`, only these plainly do. */
const USUAL_MODE = /^(dev|development|prod|production|stage|staging|test|testing|qa|ci|local)$/
const NO_MODE = /^(schema|config|bak|backup|old|orig)$/

interface Sibling extends Layer {
  /** Its name with `{mode}` for the mode. */
  readonly pattern: string
  /** A mode's file, then the local one, then the mode's local one. */
  readonly rank: number
}

function siblingOf(file: string, stem: string): Sibling[] {
  const name = path.basename(realNameOf(file))
  if (!name.startsWith(stem) || !isDataFile(name)) return []
  const [, separator, mode, local = '', extension] =
    /^(?:([._-])([\w-]+)(\.local)?)?(\.\w+)$/.exec(name.slice(stem.length)) ?? []
  if (!extension || (mode && (separator === '.' ? NO_MODE.test(mode) : !USUAL_MODE.test(mode)))) return []
  if (isSample(file)) return [{ file, role: 'sample', pattern: '', rank: 0 }]
  if (!mode) return []
  const rank = mode === 'local' ? 1 : local ? 2 : 0
  const pattern = `${stem}${separator}${mode === 'local' ? mode : '{mode}'}${local}${extension}`
  return [{ file, role: rank > 0 ? 'private' : 'overlay', pattern, rank }]
}

const optionalEntry = (file: string): string => `{ path: ${stringCode(portablePath(file))}, optional: true }`

function isConvictSchema({ types }: Setting): boolean {
  const keys = types.find((type) => type.kind === 'dictionary')?.keys ?? new Map<string, Setting>()
  const isEntry = keys.has('default') && keys.has('format') && (keys.has('doc') || keys.has('env'))
  return isEntry || [...keys.values()].some(isConvictSchema)
}

export async function fromFile(given: string, read: ReadOptions): Promise<Description> {
  const disk = new Disk(process.cwd())
  const [file, folder, stem] = [realNameOf(given), path.dirname(given), stemOf(given)]
  const siblings = disk
    .list(folder, (name) => name.includes(stem))
    .flatMap((each) => siblingOf(each, stem))
    .sort((left, right) => left.rank - right.rank)
  const patterns = [...new Set(siblings.map(({ pattern }) => pattern).filter(Boolean))]
  // Where there is a sample, each machine makes its own copy, and a fresh clone has none.
  const isCopied = isSample(given)
  const own: Layer[] = disk.has(file) ? [{ file, role: isCopied ? 'private' : 'base' }] : []

  const name = read.name ?? stem.replace(/^\.(.+)rc$|^(.+)\.config$/, '$1$2')
  const isSearchedFor =
    !isCopied &&
    /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name) &&
    patterns.every((pattern) => pattern.startsWith(`${stem}.`) && findFormat(pattern)?.isSearched) &&
    new Discovery({ name }).findSets(disk, []).at(-1)?.base === file
  const dropIns = path.join(folder, `${stem}.d`)
  const fragments = isSearchedFor && disk.stat(dropIns).kind === 'folder' ? [dropIns] : []
  const parts = fragments.flatMap((each) =>
    disk.list(each, (part) => /^[^.#~]/.test(part) && findFormat(part)?.isSearched === true),
  )

  const entries = [
    isCopied ? optionalEntry(file) : stringCode(portablePath(file)),
    ...patterns.map((pattern) => optionalEntry(path.join(folder, pattern))),
  ]
  const list = entries.length > 1 ? `[\n${entries.map((entry) => `    ${entry},\n`).join('')}  ]` : `[${entries[0]}]`
  const options = [
    ...(isSearchedFor || read.name ? [`name: ${stringCode(name)}`] : []),
    ...(isSearchedFor ? [] : [`files: ${list}`]),
  ]
  const layers = [...own, ...parts.map((part): Layer => ({ file: part, role: 'overlay' })), ...siblings]
  const found = await readLayers(layers, read)
  if (isConvictSchema(found.root)) {
    const message = 'this is a convict schema. Name the module that gives it to convict(), as in --from config.js.'
    refuse({ code: 'format-error', message, at: wholeOf(disk.sourceOf(given)) })
  }
  return { ...found, options, kind: 'file' }
}
