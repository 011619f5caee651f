import { isPlainObject, valueAt } from '@jeson/core/data.js'
import { type Entry, historyOf, keyPlace, type Node } from '@jeson/core/nodes.js'
import { formatPath, splitPath } from '@jeson/core/path.js'
import { hideSpans, hideUrlPasswords, MASK } from '@jeson/core/report/mask.js'
import { describeValue, printable, shorten } from '@jeson/core/report/wording.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { inputsOf, type Trace, trace } from '@jeson/core/resolve/trace.js'
import { labelOf, type Path, type Place, positionOf } from '@jeson/core/source.js'
import { childShape } from '@jeson/schema/validation/shape.js'
import type { Explanation, Origin } from '../types.js'
import type { Draft } from './draft.js'
import { isSecretAt } from './locate.js'
import { masker, revealed } from './masked-value.js'

const DICTIONARY = 'a dictionary'
const MOST_LINES = 20

function originOf(place: Place): Origin {
  const { kind, file } = place.source
  return { kind, name: labelOf(place), ...(file !== undefined && { file }), ...positionOf(place) }
}

/** A merged dictionary has no one place, so its latest key stands for it. */
const placeOfEntry = (entry: Entry): Place =>
  entry.value.kind === 'dictionary'
    ? keyPlace(entry)
    : entry.value.kind === 'alias'
      ? entry.value.slot.original.node
      : entry.value

function referencesOn({ slots }: Trace): Explanation['references'] {
  const references: Explanation['references'][number][] = []
  const seen = new Set<Slot>()
  const pending = slots.toReversed()
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    if (seen.has(slot)) continue
    seen.add(slot)
    for (const { reference, found } of slot.hops ?? []) {
      const at = originOf(reference)
      references.push({ name: reference.name, at, ...(found && { found: originOf(found.original.node) }) })
    }
    for (const input of inputsOf(slot).reverse()) pending.push(input)
  }
  return references
}

function describe({ path, value, source, overrode, references }: Explanation): string {
  const details = [
    ...references.map(
      ({ name, at, found }) => `follows ${name} at ${at.name} ${found ? `to ${found.name}` : '(no match)'}`,
    ),
    ...overrode.map(
      ({ name, text }) =>
        `${text === DICTIONARY && isPlainObject(value) ? 'is merged over' : 'overrides'} ${text} from ${name}`,
    ),
  ]
  if (details.length > MOST_LINES) details.splice(MOST_LINES, Infinity, `… and ${details.length - MOST_LINES} more`)
  const shown = value === MASK ? MASK : typeof value === 'string' ? `'${value}'` : describeValue(value)
  return [`${formatPath(path) || 'the config'} = ${shown}`, `from ${source.name}`, ...details]
    .map(printable)
    .join('\n  ')
}

/** Answers `explain` for one loaded config. */
export class Explainer {
  private readonly draft: Draft
  private readonly config: unknown
  private readonly reveal: boolean

  constructor(draft: Draft, config: unknown, reveal: boolean) {
    this.draft = draft
    this.config = config
    this.reveal = reveal
  }

  explain(asked: string | Path): Explanation | undefined {
    const { input, resolution } = this.draft
    // A key that is only there for references is in the input, and a schema's default only in the output.
    const inConfig = splitPath(asked, this.config)
    const isInConfig = valueAt(this.config, inConfig) !== undefined
    const path = isInConfig ? inConfig : splitPath(asked, input)
    const value = valueAt(isInConfig ? this.config : input, path)
    if (value === undefined) return undefined

    const traced = trace(resolution, path)
    const slot = traced.slot.original
    const { node } = traced.target
    const isDefault = !traced.reached || (node.kind === 'text' && valueAt(input, path) === undefined)
    const unset =
      node.kind === 'dictionary' && traced.slots.length === path.length ? node.entries.get(`${path.at(-1)}`) : undefined
    const weaker = [...historyOf(isDefault ? unset : slot.entry?.previous)]
    const { secrets, sources } = this.draft
    const shape = path.reduce(childShape, sources.shape)
    const hidesAll = !this.reveal && isSecretAt(secrets, sources.shape, path, traced)
    const masked = (): unknown =>
      hidesAll ? MASK : masker(this.draft, this.config)(value, shape, traced.slots[path.length])
    const explanation: Explanation = {
      path,
      value: this.reveal ? revealed(value) : masked(),
      source: isDefault
        ? { kind: 'default', name: shape.length > 0 ? 'schema default' : "the schema's transform" }
        : originOf(slot.entry ? placeOfEntry(slot.entry) : slot.node),
      overrode: weaker.map((entry) => ({ ...originOf(placeOfEntry(entry)), text: this.textOf(entry.value, hidesAll) })),
      references: isDefault ? [] : referencesOn(traced).map((each) => this.withoutSecretName(each, hidesAll)),
    }
    return Object.defineProperty(explanation, 'toString', { value: () => describe(explanation) })
  }

  /** A name with no match in a secret's place may be the secret, without its quotes. */
  private withoutSecretName<Hop extends Explanation['references'][number]>(hop: Hop, hides: boolean): Hop {
    return hides && !hop.found && !hop.name.startsWith('env.') ? { ...hop, name: MASK } : hop
  }

  /** An overridden value as it was written. */
  private textOf(written: Node, hides: boolean): string {
    const node = written.kind === 'alias' ? written.slot.original.node : written
    if (node.kind === 'unset') return '@unset'
    if (node.kind === 'dictionary' || node.kind === 'overlay') return DICTIONARY
    if (node.kind === 'list' || node.kind === 'append' || node.kind === 'projection') return 'an array'
    const { secrets } = this.draft
    if (hides || (!this.reveal && secrets.hasNode(node))) return MASK
    if (node.kind === 'text') return describeValue(node.text)
    if (node.kind === 'scalar' || node.kind === 'foreign') return describeValue(node.value)
    const { text = '' } = node.source
    const inside = this.reveal
      ? []
      : secrets.mask(node.source).filter(({ start }) => start >= node.start && start < node.end)
    return shorten(hideUrlPasswords(hideSpans(text.slice(0, node.end), inside).slice(node.start)))
  }
}
