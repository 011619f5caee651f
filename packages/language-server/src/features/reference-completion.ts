// Completion of references: the names in scope, and those that can follow a dot.
import { unlessRefused } from '@jeson/core/report'
import { isBareKey } from '@jeson/core/text'
import { type Provenance, type Resolution, variableNamedBy } from '@jeson/core/tree'
import { referenceTo } from '@jeson/project'
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver-types'
import type { CompletionContext } from '../model/cursor.js'
import { lastOf, pathOfChain } from '../model/syntax.js'

const MAX_ELEMENTS = 20

/** The names that can follow a place. After an array, those are its indexes and its elements' keys. */
function namesAfter(resolution: Resolution, place: Provenance): string[] {
  const origin = resolution.originOf(place)
  if (origin.node.kind !== 'list' && origin.node.kind !== 'projection') return [...origin.keys()]
  const elements = origin.members().slice(0, MAX_ELEMENTS)
  return [
    ...elements.flatMap((each) => [...resolution.originOf(each).keys()]),
    ...elements.map((_, index) => `${index}`),
  ]
}

function namesInScope({ document, view, cursor: { chain, typed } }: CompletionContext): string[] {
  const holder = chain.slice(
    0,
    chain.findLastIndex(({ key }) => key !== undefined),
  )
  const located = view.locate(document.file, holder)
  if (!located) return []
  const { resolution, places } = located
  const scopes = places
    .flatMap((place) => unlessRefused(() => resolution.originOf(place)) ?? [])
    .filter(({ node }) => node.kind === 'dictionary')
    .reverse()
  const { node } = lastOf(chain)
  function namesUnder(name: string, scope: Provenance): string[] {
    const { found } = resolution.find(referenceTo(name, node), scope.inner(node))
    return found ? namesAfter(resolution, found) : []
  }

  const before = typed.slice(0, Math.max(0, typed.lastIndexOf('.')))
  if (before === '') {
    const own = chain[holder.length]?.key
    const host = view.load.host ? ['self', ...(unlessRefused(() => namesUnder('self', resolution.root)) ?? [])] : []
    // A reference passes over its own key.
    const written = scopes.flatMap((scope, index) => [...scope.keys()].filter((key) => index > 0 || key !== own))
    return [...written, ...host, 'env'].filter((name) => !/^(\d|(true|false|null)$)/.test(name))
  }
  const others = view.load.sources.references.filter(
    ({ start, source }) => start !== node.start || source.file !== document.file,
  )
  return [
    ...scopes.flatMap((scope) => unlessRefused(() => namesUnder(before, scope)) ?? []),
    ...(before === 'env' ? others.flatMap((each) => variableNamedBy(each) ?? []) : []),
  ].filter((name) => [...pathOfChain(holder), chain[holder.length]?.key].join('.') !== `${before}.${name}`)
}

export function referenceCompletions(completing: CompletionContext): CompletionItem[] {
  const { span, typed } = completing.cursor
  const segment = { start: span.start + typed.lastIndexOf('.') + 1, end: span.end }
  return [...new Set(namesInScope(completing))].filter(isBareKey).map((label, index) => ({
    label,
    kind: CompletionItemKind.Variable,
    sortText: `1${`${index}`.padStart(5, '0')}`,
    textEdit: completing.document.replace(segment, label),
  }))
}
