// Go to definition: from a reference to its key, from a key to those that it overrides, and from `$extends` to the file.

import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { unlessRefused } from '@jeson/core/report'
import { type Entry, historyOf, keyPlace, type RouteStep } from '@jeson/core/tree'
import { Disk, findExtended } from '@jeson/loader/node'
import type { Location } from 'vscode-languageserver-types'
import type { Request } from '../model/request.js'
import { type Chain, chainAt, holds, isExtendsPath, lastOf, segmentSpan } from '../model/syntax.js'
import type { View } from '../model/view.js'

/** The keys that the segment at an offset names. A name that is applied to an array names several. */
export function stepsAt(view: View, file: string, chain: Chain, offset: number): RouteStep[] {
  const { node } = lastOf(chain)
  const located = node.kind === 'reference' && view.locate(file, chain)
  if (!located) return []
  const route = unlessRefused(() => located.resolution.find(node, located.last))?.route ?? []
  return route.filter(({ from, to }) => holds(segmentSpan(node, from, to), offset))
}

export async function definition({ workspace, document, offset }: Request): Promise<Location[]> {
  const { file } = document
  const chain = chainAt(document.tree.root, offset)
  const { node, entry } = lastOf(chain)
  if (isExtendsPath(chain) && node.kind === 'scalar' && typeof node.value === 'string') {
    const target = unlessRefused(() => findExtended(new Disk(''), `${node.value}`, file))
    const range = document.rangeOf({ start: 0, end: 0 })
    return target && fs.existsSync(target)
      ? [{ uri: workspace.opened(target)?.uri ?? pathToFileURL(target).href, range }]
      : []
  }
  const view = await workspace.view(file)
  if (!view) return []
  const locationsOf = (entries: Iterable<Entry>): Location[] =>
    [...entries].flatMap((each) => workspace.locationOf(keyPlace(each)) ?? [])

  if (!entry || offset > entry.keyEnd) {
    return stepsAt(view, file, chain, offset).flatMap(({ place }) => locationsOf(historyOf(place.entry)))
  }
  const holder = view.locate(file, chain.slice(0, -1))
  const merged = holder && unlessRefused(() => holder.resolution.originOf(holder.last).node)
  const history = [...historyOf(merged?.kind === 'dictionary' ? merged.entries.get(`${lastOf(chain).key}`) : undefined)]
  const own = history.find(({ source, keyStart }) => source.file === file && keyStart === entry.keyStart)
  const earlier = locationsOf(historyOf(own?.previous))
  return earlier.length > 0 ? earlier : [document.locationOf(keyPlace(entry))]
}
