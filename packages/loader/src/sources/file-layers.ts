import type { Node } from '@jeson/core/nodes.js'
import { DEFAULT_MAX_DEPTH } from '@jeson/core/options.js'
import { type Problem, problemsOf, Refusal, refuse } from '@jeson/core/report/problem.js'
import { listOf } from '@jeson/core/report/wording.js'
import type { Place } from '@jeson/core/source.js'
import { tooDeep } from '@jeson/core/syntax/mistakes.js'
import { parseTree, type Tree } from '@jeson/core/syntax/tree.js'
import { paths } from '../node.js'
import type { LoadOptions } from '../options.js'
import { type Disk, sameBytes } from './disk.js'
import { parseOtherFormat, refuseOtherFormat } from './other-format.js'
import { decodeFile } from './text-file.js'

const EXTENDS = '$extends'

export interface FileLayer extends Tree {
  readonly path: string
  readonly bytes: Uint8Array
  /** The strings under `$extends`. The key itself is no longer in `root`. */
  readonly parents: readonly (Place & { readonly value: string })[]
}

function parentsIn(node: Node): FileLayer['parents'] {
  return (node.kind === 'list' ? node.items : [node]).map((item) => {
    if (item.kind === 'scalar' && typeof item.value === 'string' && /^[^\0]+$/.test(item.value)) {
      return { ...item, value: item.value }
    }
    const message = `${EXTENDS} takes a quoted path or an array of them. It is read before any reference can be.`
    return refuse({ code: 'invalid-extends', message, at: item })
  })
}

function parseFile(disk: Disk, path: string, bytes: Uint8Array, options: LoadOptions): FileLayer {
  const extension = paths.extname(path)
  const format = options.formats?.[extension] ?? options.formats?.[extension.toLowerCase()]
  if (!format) refuseOtherFormat(disk.sourceOf(path))
  const { text } = decodeFile(disk, path, bytes, options.encoding)
  const tree: Tree = format
    ? { root: parseOtherFormat(disk.sourceOf(path), text, format), references: [], warnings: [] }
    : parseTree(disk.sourceOf(path, text), { maxDepth: options.maxDepth })
  const { root } = tree
  const named = root.kind === 'dictionary' ? root.entries.get(EXTENDS) : undefined
  if (!named || root.kind !== 'dictionary') return { ...tree, path, bytes, parents: [] }
  const entries = new Map(root.entries)
  entries.delete(EXTENDS)
  return { ...tree, root: { ...root, entries }, path, bytes, parents: parentsIn(named.value) }
}

/**
 * Reads files and those that they extend, weakest first. A file is a layer once, at its first mention. `earlier` are
 * the layers of the last load, which spare parsing a file that is as it was.
 */
export function readFileLayers(
  disk: Disk,
  files: readonly string[],
  options: LoadOptions,
  earlier: readonly FileLayer[],
): FileLayer[] {
  const parsed = new Map(earlier.map((layer) => [layer.path, layer]))
  const layers: FileLayer[] = []
  const problems: Problem[] = []
  const seen = new Set<string>()
  const chain = new Map<string, string>()
  const maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH

  function add(path: string, namedAt?: Place): void {
    const bytes = disk.read(path, namedAt)
    const identity = disk.identityOf(path)
    if (chain.has(identity)) {
      const names = [...[...chain.values()].slice([...chain.keys()].indexOf(identity)), path].map((each) =>
        disk.nameOf(each),
      )
      refuse({
        code: 'extends-cycle',
        message: `these files extend each other: ${listOf(names, 12, ' → ')}`,
        at: namedAt,
      })
    }
    if (seen.has(identity)) return
    seen.add(identity)
    if (namedAt && chain.size > maxDepth) refuse(tooDeep(namedAt, maxDepth))
    const known = parsed.get(path)
    const layer = known && sameBytes(known.bytes, bytes) ? known : parseFile(disk, path, bytes, options)
    chain.set(identity, path)
    for (const parent of layer.parents) tryToAdd(paths.resolve(paths.dirname(path), parent.value), parent)
    chain.delete(identity)
    layers.push(layer)
  }

  function tryToAdd(path: string, namedAt?: Place): void {
    try {
      add(path, namedAt)
    } catch (thrown) {
      problems.push(...problemsOf(thrown))
    }
  }

  for (const path of files) tryToAdd(path)
  if (problems.length > 0) throw new Refusal(problems)
  return layers
}
