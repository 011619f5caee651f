// Hover: what a setting is, the value that it ends up with, and the layers that set it.
import { labelOf, MASK, type Span, shorten, unlessRefused } from '@jeson/core/report'
import { asInline } from '@jeson/core/text'
import { type Entry, historyOf, isReplacedIn, keyPlace, type Node, UNKNOWN, unaliased } from '@jeson/core/tree'
import { formatPath, isContainer, mapParts, type Path, valueAt } from '@jeson/core/values'
import { Redactor } from '@jeson/loader/pipeline'
import { factsOf, peek } from '@jeson/project'
import { childShape, isAny, type Shape } from '@jeson/schema/validation'
import type { Hover } from 'vscode-languageserver-types'
import { code, plain } from '../model/markdown.js'
import type { Request } from '../model/request.js'
import { chainAt, holds, isExtendsPath, lastOf, pathOfChain, segmentSpan } from '../model/syntax.js'
import type { View } from '../model/view.js'
import { definitionFileFor } from '../model/workspace.js'
import { stepsAt } from './definition.js'

const MAX_VALUE_LENGTH = 300
const STAND_IN = '\0unknown'

function withUnknowns(value: unknown): unknown {
  if (value === UNKNOWN) return STAND_IN
  return isContainer(value) ? mapParts(value, withUnknowns) : value
}

/** Masks whatever is a secret in any mode, whether or not the variables are set. */
class Masks {
  private readonly redactors: Redactor[]

  /** With no views, nothing is known to be safe. */
  constructor(views: readonly View[]) {
    this.redactors = views.flatMap(({ load, resolution }) => {
      unlessRefused(() => resolution.value())
      return [new Redactor(load), new Redactor({ ...load, resolution })]
    })
  }

  value(value: unknown, path: Path): unknown {
    if (this.redactors.length === 0) return undefined
    return unlessRefused(() => this.redactors.reduce((masked, redactor) => redactor.value(masked, path), value))
  }

  written(node: Node, path: Path): string {
    const texts = unlessRefused(() => this.redactors.map((redactor) => redactor.written(node, path))) ?? []
    return texts.find((text) => text.includes(MASK)) ?? texts[0] ?? '…'
  }
}

function valueLine({ load }: View, path: Path, masks: Masks): string | undefined {
  const value = valueAt(load.input, path)
  if (value === UNKNOWN) return 'Value: known when the app runs'
  const masked = value === undefined ? undefined : masks.value(value, path)
  if (masked === undefined) return undefined
  const written = asInline(withUnknowns(masked)).replaceAll(asInline(STAND_IN), '…')
  return `Value: ${code(shorten(written, MAX_VALUE_LENGTH))}`
}

/** The entries for a path in one mode, strongest first. */
function entriesAt({ load: { resolution } }: View, path: Path): Entry[] {
  const holder = peek(resolution, path.slice(0, -1))
  const node = holder && unlessRefused(() => resolution.originOf(holder).node)
  return node?.kind === 'dictionary' ? [...historyOf(node.entries.get(`${path.at(-1)}`))] : []
}

/** The entry of a later layer that replaces one of the file's dictionaries on the way to a path. */
function replacerAbove(view: View, file: string, path: Path): Entry | undefined {
  const laterEntries = path.slice(1).flatMap((_, index) => {
    const entries = entriesAt(view, path.slice(0, index + 1))
    const own = entries.findIndex(({ source }) => source.file === file)
    return own < 0 ? [] : entries.slice(0, own)
  })
  return laterEntries.find(({ replaces }) => replaces)
}

/** The file's own mode is the first of `views`. */
function layerLines(views: readonly View[], masks: Masks, file: string, entry: Entry, path: Path): string[] {
  const lines = new Set<string>()
  for (const [index, view] of views.entries()) {
    const entries = entriesAt(view, path)
    const rank = entries.findIndex(({ source, keyStart }) => source.file === file && keyStart === entry.keyStart)
    const replacer = rank < 0 ? replacerAbove(view, file, path) : undefined
    if (replacer) lines.add(`Dropped by ${code('@replace')} in ${plain(labelOf(keyPlace(replacer)))}`)
    for (const [otherRank, other] of entries.entries()) {
      if (rank < 0 || otherRank === rank || (index > 0 && otherRank > rank)) continue
      const isLater = otherRank < rank
      const isMerged = other.value.kind === 'dictionary' && entry.value.kind === 'dictionary'
      const where = plain(labelOf(keyPlace(other)))
      if (isReplacedIn(entries.slice(Math.min(rank, otherRank)), Math.abs(rank - otherRank)))
        lines.add(`${isLater ? 'Replaced by' : 'Replaces'} ${where}`)
      else if (isMerged) lines.add(`Merged with ${where}`)
      else if ((isLater ? other : entry).appends) lines.add(`${isLater ? 'Appended to in' : 'Appends to'} ${where}`)
      else
        lines.add(
          `${isLater ? 'Overridden by' : 'Overrides'} ${code(masks.written(unaliased(other.value), path))} in ${where}`,
        )
    }
  }
  if (entry.replaces) lines.add(`${code('@replace')} keeps no key of earlier layers`)
  return [...lines]
}

function describe(view: View, path: Path, shape: Shape, masks: Masks, more: readonly string[] = []): string {
  const facts = factsOf(view.load, path, shape)
  const lines = [
    valueLine(view, path, masks),
    facts.default !== undefined && `Default: ${code(shorten(asInline(facts.default), MAX_VALUE_LENGTH))}`,
    facts.variables.length > 0 && `Variable: ${facts.variables.map(code).join(', ')}`,
    facts.flags.length > 0 && `Flag: ${facts.flags.map(code).join(', ')}`,
    ...more,
  ]
  return [
    code(formatPath(path)) + (shape.length > 0 && !isAny(shape) ? `: ${code(facts.type)}` : ''),
    facts.description && plain(facts.description),
    lines.flatMap((line) => (line ? `- ${line}` : [])).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n')
}

export async function hover({ workspace, document, offset }: Request): Promise<Hover | null> {
  const { file } = document
  const chain = chainAt(document.tree.root, offset)
  const { node, entry } = lastOf(chain)
  const isOnKey = entry !== undefined && (offset <= entry.keyEnd || (entry.replaces === true && offset < node.start))
  const isOnValue = holds(node, offset) && node.kind !== 'dictionary' && node.kind !== 'list'
  const view = (isOnKey || isOnValue) && !isExtendsPath(chain) && (await workspace.view(file))
  if (!view) return null
  const views = [view]
  for (const options of workspace.inEveryMode(view.load.options).slice(1)) {
    const other = await workspace.view(file, options)
    if (other) views.push(other)
  }
  // A definition that is not running may mark any value as a secret.
  const lacksSchema = workspace.definitions.length === 0 && definitionFileFor(file) !== undefined
  const masks = new Masks(lacksSchema ? [] : views)
  const shown = (value: string, span: Span): Hover => ({
    contents: { kind: 'markdown', value },
    range: document.rangeOf(span),
  })

  const step = isOnKey ? undefined : stepsAt(view, file, chain, offset).at(-1)
  if (step && node.kind === 'reference') {
    const { path } = step.place
    return shown(
      describe(view, path, path.reduce(childShape, view.load.shape), masks),
      segmentSpan(node, step.from, step.to),
    )
  }
  const setting = chain.slice(0, chain.findLastIndex(({ key }) => key !== undefined) + 1)
  const located = view.locate(file, setting)
  const path = located?.last.path ?? view.currentPath(pathOfChain(setting))
  const written = setting.at(-1)?.entry
  const layers = written ? layerLines(views, masks, file, written, path) : []
  return shown(
    describe(view, path, view.shapeAt(file, setting), masks, layers),
    isOnKey ? { start: entry.keyStart, end: entry.replaces ? node.start : entry.keyEnd } : node,
  )
}
