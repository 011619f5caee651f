// Rename: a key in every layer, with its references. It is tried first, and refused if any meaning would change.

import path from 'node:path'
import { labelOf, lastAtOrBefore, type Place, quote } from '@jeson/core/report'
import { isBareKey } from '@jeson/core/text'
import { keyPlace } from '@jeson/core/tree'
import { isInstalled } from '@jeson/project'
import type { Range, WorkspaceEdit } from 'vscode-languageserver-types'
import { Document } from '../model/document.js'
import { relatedViews } from '../model/related-files.js'
import type { Request } from '../model/request.js'
import { Symbols } from '../model/symbols.js'
import { chainAt, lastOf } from '../model/syntax.js'

/** Why a request was turned down, for the user. */
export interface Declined {
  readonly declined: string
}

interface Change extends Place {
  readonly newText: string
}

const NOTHING = { declined: 'Only a key, or a reference to a key in the files, can be renamed.' }

export async function prepareRename({
  workspace,
  document,
  offset,
}: Request): Promise<{ range: Range; placeholder: string } | Declined> {
  const [mention] = new Symbols(await relatedViews(workspace, document.file)).at(document.file, offset)
  if (!mention) return NOTHING
  const placeholder = mention.isKey ? `${lastOf(chainAt(document.tree.root, offset)).key}` : document.slice(mention)
  return { range: document.rangeOf(mention), placeholder }
}

/** The first place whose binding differs, once its offsets are moved as the changes move them. */
function firstDifference(before: Symbols, after: Symbols, changes: ReadonlyMap<string, Change[]>): Place | undefined {
  // Every change in a file may differ in length, by its quotes.
  const shifts = new Map<Change, number>()
  for (const within of changes.values()) {
    let shift = 0
    for (const change of within) {
      shift += change.newText.length - (change.end - change.start)
      shifts.set(change, shift)
    }
  }
  function moved({ source, start }: Place): number {
    const within = changes.get(source.file ?? '') ?? []
    return start + (shifts.get(within[lastAtOrBefore(within, start, ({ end }) => end)] as Change) ?? 0)
  }
  const keyOf = (binding: readonly Place[], startOf: (place: Place) => number): string =>
    binding.map((place) => `${place.source.file} ${startOf(place)}`).join('\0')
  const counts = new Map<string, number>()
  for (const key of after.bindings.map((binding) => keyOf(binding, ({ start }) => start)))
    counts.set(key, (counts.get(key) ?? 0) + 1)
  return before.bindings.find((binding) => {
    const key = keyOf(binding, moved)
    const count = counts.get(key) ?? 0
    counts.set(key, count - 1)
    return count === 0
  })?.[0]
}

function changed(document: Document, changes: readonly Change[]): Document {
  const parts = changes.map(
    ({ start, newText }, index) => document.text.slice(changes[index - 1]?.end, start) + newText,
  )
  const text = parts.join('') + document.text.slice(changes.at(-1)?.end)
  return new Document(document.file, document.uri, text)
}

export async function rename({ workspace, document, offset, newName }: Request): Promise<WorkspaceEdit | Declined> {
  const views = await relatedViews(workspace, document.file)
  const layers = views.flatMap(({ load }) =>
    load.sources.layers.flatMap(({ source }) => workspace.documentOf(source) ?? []),
  )
  const broken = [document, ...layers].find(({ tree }) => tree.errors.length > 0)
  if (broken || views.length === 0)
    return { declined: `Mend the errors in ${path.basename((broken ?? document).file)} first.` }
  if (views.some(({ isWhole }) => !isWhole)) return { declined: 'A layer cannot be read. See jeson check --all.' }
  const before = new Symbols(views)
  const mentions = before.at(document.file, offset)
  if (mentions.length === 0) return NOTHING
  if (!isBareKey(newName) && mentions.some(({ isKey }) => !isKey)) {
    return { declined: `No reference could name ${quote(newName)}, since it needs quotes.` }
  }

  // A key under its old name stands for another path, and the name is in the definition.
  const oldKeys = views.flatMap(({ load }) => load.sources.oldNames?.keys ?? []).map(({ entry }) => keyPlace(entry))
  const old = oldKeys.find((key) =>
    mentions.some(({ source, start }) => source.file === key.source.file && start === key.start),
  )
  if (old) return { declined: `This setting has an old name at ${labelOf(old)}. Give it the new one first.` }

  const documents = new Map(layers.map((each) => [each.file, each]))
  const changes = new Map<string, Change[]>()
  for (const mention of mentions) {
    const holder = documents.get(mention.source.file ?? '')
    if (!holder || isInstalled(holder.file)) {
      return { declined: `This key is also in ${labelOf(mention)}, which cannot be changed from here.` }
    }
    const newText = mention.isKey ? holder.keyText(newName, holder.slice(mention)) : newName
    if (!changes.has(holder.file)) changes.set(holder.file, [])
    changes.get(holder.file)?.push({ ...mention, newText })
  }
  for (const within of changes.values()) within.sort((left, right) => left.start - right.start)
  const edited = [...changes].map(([file, within]) => [documents.get(file) as Document, within] as const)
  const trial = workspace.withTexts(edited.map(([each, within]) => changed(each, within)))
  const difference = firstDifference(before, new Symbols(await relatedViews(trial, document.file)), changes)
  if (difference) {
    const effect =
      'kind' in difference
        ? 'the reference at $ would no longer find the same'
        : 'the key at $ would clash with another'
    return { declined: `With the name ${quote(newName)}, ${effect.replace('$', () => labelOf(difference))}.` }
  }
  const edits = edited.map(([each, within]) => [each.uri, within.map((change) => each.replace(change, change.newText))])
  return { changes: Object.fromEntries(edits) }
}
