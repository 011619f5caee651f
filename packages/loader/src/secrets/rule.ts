// The rule for what is secret. A value is secret if
// 1. the schema marks its place, or it was read through a `_FILE` variable;
// 2. no Zod schema names its key, and the key sounds like a secret;
// 3. the schema has a secret beneath its place, and it lacks the form that the schema wants there;
// 4. a secret overrode it or was made from it, unless it is an ordinary setting that a template took in; or
// 5. a reference or a template made it from a secret, or it is read from a variable that gave one elsewhere.
// Its text alone never makes a setting secret. Text is matched only in what a transform made, and in others' messages.
// Where a file does not parse, only its keys can tell. Core applies that guess to the errors of `parse` too.
import { isSecretName, type Mask, type Place, type Source } from '@jeson/core/report'
import {
  historyOf,
  isUnknownNode,
  type Node,
  type Provenance,
  partsOf,
  type Reference,
  type Resolution,
} from '@jeson/core/tree'
import { getOwn, isContainer, isPlainObject, type Path, valueAt } from '@jeson/core/values'
import { ANY, childShape, type Shape, type Variant } from '@jeson/schema/validation'
import type { Sources } from '../layers/merge-layers.js'
import { isMisshapenNode, spellsHolder } from './holders.js'
import { spansOfNodes } from './parsed-text.js'
import { hasSecretBeneath, isMisshapen, isSecretShape, KeyNames } from './places.js'
import { SecretVariables } from './secret-variables.js'
import { isShared, SharedVisits } from './shared-visits.js'
import { secretSpansIn } from './unparsed-text.js'

/** As much of a load as there is. It may have stopped at any stage. */
export interface LoadSoFar {
  readonly shape: Shape
  readonly sources?: Sources
  readonly resolution?: Resolution
  readonly input?: unknown
  readonly config?: unknown
  /** Where files are checked alone: the same load with each fallback taken. */
  readonly ifUnset?: LoadSoFar | undefined
}

/** The host's object or the variable that a value was read out of. A file's values are each marked by themselves. */
function wholeAround({ node, parent }: Provenance): Provenance | undefined {
  return node.source.kind !== 'file' && parent?.node.source === node.source ? parent : undefined
}

const isTemplate = ({ isOwn, origin }: Provenance): boolean =>
  isOwn && origin?.node.kind === 'scalar' && origin.node.made === 'template'

/** The secrets of one load. They are worked out only when something is reported. */
export class Secrets {
  private readonly shape: Shape
  private readonly input: unknown
  private readonly names: KeyNames
  private readonly nodes = new Set<Node>()
  private readonly places = new Set<Provenance>()
  /** Keys that may be a secret's text. */
  private readonly keys = new Set<string>()
  private readonly parsed = new Set<Source>()
  /** Bare words at a place with a secret beneath it. */
  private readonly bareWords = new Set<Reference>()
  private readonly variables: SecretVariables
  private readonly matched = new Set<Reference>()
  private readonly written = new SharedVisits()

  constructor(
    { shape, sources, resolution, input, ifUnset }: LoadSoFar,
    private readonly rule = { guesses: true },
  ) {
    this.shape = shape
    this.input = input
    this.names = new KeyNames(shape)
    this.variables = new SecretVariables(sources?.environment)
    for (const layer of sources?.layers ?? []) {
      this.parsed.add(layer.source)
      this.findWritten(layer, shape, isSecretShape(shape))
    }
    if (!resolution) return
    this.findLanded(resolution.root)
    for (const { source, kind } of this.nodes) this.variables.add(source, { isWhole: kind === 'text' })
    // Each comes after those it depends on, so one pass carries secrecy along any chain of templates.
    for (const place of resolution.computed) {
      // What only an absent host could match may as well be a secret without its quotes.
      for (const { reference, found } of place.lookups)
        if (found && !isUnknownNode(found.node)) this.matched.add(reference)
      if (isTemplate(place) && place.inputs.some((input) => this.has(input) || this.isNamedOutside(input))) {
        this.nodes.add(place.origin?.node as Node)
      }
    }
    for (const word of this.bareWords) if (!this.matched.has(word) && word.segments[0] !== 'env') this.nodes.add(word)
    if (!ifUnset) return
    const other = new Secrets(ifUnset, rule)
    for (const node of other.nodes) this.nodes.add(node)
    for (const reference of other.matched) this.matched.add(reference)
  }

  /** Whether the value at a path is a secret, by the keys on the way or by where it came from. */
  covers(path: Path, steps: readonly Provenance[] = []): boolean {
    let { shape, input: value } = this
    if (isSecretShape(shape)) return true
    for (const key of path) {
      if (this.isSecretKey(shape, key) || isMisshapen(value, shape)) return true
      value = hasSecretBeneath(shape) ? getOwn(value, key) : undefined
      shape = childShape(shape, key)
    }
    return isMisshapen(value, shape) || steps.some((place) => this.has(place))
  }

  isSecretKey(shape: Shape, key: string | number): boolean {
    if (isSecretShape(childShape(shape, key))) return true
    return (
      this.rule.guesses &&
      typeof key === 'string' &&
      !shape.some(({ keys, fromJsonSchema }) => keys?.has(key) && !fromJsonSchema) &&
      this.names.soundsSecret(key)
    )
  }

  /** In YAML's `{pin:1234}`, the whole is a key with no value. */
  private runsIntoValue(key: string, value: unknown, shape: Shape): boolean {
    const name = value === null && this.rule.guesses ? /^(.+?)[=:]./.exec(key)?.[1] : undefined
    return name !== undefined && (hasSecretBeneath(shape) || this.names.soundsSecret(name))
  }

  private isNamedOutside({ origin }: Provenance): boolean {
    const node = origin?.node
    if (node?.kind === 'text') return !origin?.parent && isSecretName(node.source.name)
    return node?.kind === 'foreign' && isSecretName(`${origin?.key}`)
  }

  private findWritten(node: Node, shape: Shape, isWithinSecret: boolean): void {
    const secret =
      isWithinSecret || isMisshapenNode(node, shape) || (node.kind === 'text' && spellsHolder(node.text, shape))
    if (node.kind === 'reference' && hasSecretBeneath(shape)) this.bareWords.add(node)
    if (secret || node.source.secret) {
      if (this.nodes.has(node)) return
      this.nodes.add(node)
    } else if (this.written.repeats(node, shape)) return
    const visit = (part: Node, key: string | number): void =>
      this.findWritten(part, secret ? ANY : childShape(shape, key), secret || this.isSecretKey(shape, key))
    if (node.kind === 'dictionary') {
      for (const [key, entry] of node.entries) {
        const isRunOn = entry.value.kind === 'scalar' && this.runsIntoValue(key, entry.value.value, shape)
        if (isRunOn) this.nodes.add(entry.value)
        if (isRunOn || (secret && node.source.format?.hasBareStrings)) this.keys.add(key)
        for (const { value } of historyOf(entry)) visit(value, key)
      }
    } else if (node.kind === 'list') node.items.forEach(visit)
    else if (node.kind === 'patch') for (const { value, index } of node.edits) visit(value, index)
    else if (node.kind !== 'fallback') for (const part of partsOf(node)) this.findWritten(part, ANY, secret)
    else
      for (const part of node.operands)
        if (secret || part.kind !== 'reference' || part === node.operands.at(-1)) this.findWritten(part, shape, secret)
  }

  /** Follows references from the secret places of the value. The resolution may have stopped half-way, or in a cycle. */
  private findLanded(root: Provenance): void {
    const seen = new Map<Provenance, Set<Variant>>()
    const landed = new SharedVisits()
    const pending: [Provenance, Shape][] = [[root, this.shape]]
    if (isSecretShape(this.shape)) this.markWithInputs(root)
    for (const [{ origin }, shape] of pending) {
      if (!origin || origin.node.kind === 'scalar' || landed.repeats(origin.node, shape)) continue
      if (origin.node.kind === 'text' && hasSecretBeneath(shape))
        this.variables.add(origin.node.source, { isWhole: false })
      const variants = seen.get(origin) ?? new Set<Variant>()
      if (shape.every((variant) => variants.has(variant)) || variants.size > 100) continue
      seen.set(origin, variants)
      for (const variant of shape) variants.add(variant)
      for (const [index, child] of origin.members().entries()) {
        const key = origin.node.kind === 'dictionary' ? `${child.key}` : index
        const inner = childShape(shape, key)
        if (this.isSecretKey(shape, key) || isMisshapenNode(child.origin?.node, inner)) this.markWithInputs(child)
        else if (child.node.kind !== 'scalar') pending.push([child, inner.length > 0 ? inner : ANY])
      }
    }
  }

  private markWithInputs(start: Provenance): void {
    const pending = [start]
    for (const place of pending) {
      if (this.places.has(place)) continue
      this.places.add(place)
      this.findWritten(place.node, ANY, true)
      for (const { value } of place.overrode) this.findWritten(value, ANY, true)
      const { origin } = place
      // The host and port in a secret URL stay readable where the schema has them as ordinary settings.
      for (const input of place.inputs) if (!isTemplate(place) || !this.isDeclaredPublic(input)) pending.push(input)
      if (origin && origin !== place && place.isOwn) pending.push(origin)
      // A shared node has no references to follow, and its parts have just been marked.
      if (!isShared(place.node)) for (const child of place.members()) pending.push(child)
    }
  }

  private isDeclaredPublic(place: Provenance): boolean {
    if (place.node.source.kind === 'host' || !place.parent) return false
    const shape = place.path.reduce(childShape, this.shape)
    return (
      shape.length > 0 && shape.every((variant) => variant.kind !== 'any' && !variant.secret && !variant.fromJsonSchema)
    )
  }

  hasNode(node: Node): boolean {
    return this.nodes.has(node) || node.source.secret === true
  }

  /** In `password = """text"""`, the secret is empty and its text is the next key. */
  isSecretAsKey(path: Path): boolean {
    if (this.keys.has(`${path.at(-1)}`) && !this.names.all.has(`${path.at(-1)}`) && valueAt(this.input, path) === null)
      return true
    const holder = valueAt(this.input, path.slice(0, -1))
    const keys = isPlainObject(holder) && getOwn(holder, path.at(-1) ?? '') === '' ? Object.keys(holder) : []
    const before = keys[keys.indexOf(`${path.at(-1)}`) - 1]
    const isNamed = path
      .slice(0, -1)
      .reduce(childShape, this.shape)
      .some((each) => each.keys?.has(`${path.at(-1)}`))
    return (
      before !== undefined && !isNamed && getOwn(holder, before) === '' && this.covers([...path.slice(0, -1), before])
    )
  }

  has(place: Provenance): boolean {
    const { origin } = place
    if (origin?.node.kind === 'text' && !origin.parent) {
      // Where the schema has the secret further in, the text is taken apart, and only that part is masked.
      const isTakenApart = (): boolean =>
        place !== origin && hasSecretBeneath(place.path.reduce(childShape, this.shape))
      const { source } = origin.node
      if (this.variables.isSecret(source) || (this.variables.holdsSecret(source) && !isTakenApart())) return true
    }
    for (let outer = place.origin; outer; outer = wholeAround(outer)) {
      if (this.hasNode(outer.node)) return true
    }
    const missed = origin?.node.kind === 'scalar' && origin.node.made === 'no-match' && origin.parent?.lastLookup
    return (
      this.hasNode(place.node) || (!!missed && this.bareWords.has(missed.reference) && this.hasNode(missed.reference))
    )
  }

  /** The values themselves: as the layers have them, and as they came out of a variable's text or the host's data. */
  get values(): unknown[] {
    const values = [...this.nodes].map((node) =>
      node.kind === 'text' ? node.text : 'value' in node ? node.value : undefined,
    )
    const seen = new Set<unknown>()
    const collect = (value: unknown, shape: Shape, isWithinSecret: boolean): void => {
      const secret = isWithinSecret || isMisshapen(value, shape)
      if (!isContainer(value)) return void (secret && values.push(value))
      if (seen.has(value) || !(secret || hasSecretBeneath(shape))) return
      seen.add(value)
      for (const [name, { value: part }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        const key = Array.isArray(value) ? Number(name) : name
        if (!Number.isNaN(key)) collect(part, childShape(shape, key), secret || this.isSecretKey(shape, key))
      }
    }
    collect(this.input, this.shape, isSecretShape(this.shape))
    return [...values, ...[...this.keys].filter((key) => !this.names.all.has(key))]
  }

  /** The secrets that stand in files as they are. */
  get literals(): Place[] {
    const hasText = (node: Node): boolean =>
      node.kind === 'template'
        ? node.texts.some(Boolean)
        : node.kind === 'foreign' || (node.kind === 'scalar' && !node.made && node.value !== null && node.value !== '')
    return [...this.nodes].filter((node) => node.source.kind === 'file' && hasText(node))
  }

  /** The lines of `.env` files that give a secret. */
  get dotenvLines(): Source[] {
    return [...new Set([...this.nodes].map(({ source }) => source))].filter(
      ({ kind, file, secret }) => kind === 'variable' && file !== undefined && !secret,
    )
  }

  get any(): boolean {
    return this.values.length > 0
  }

  readonly mask: Mask = (source) =>
    this.parsed.has(source)
      ? spansOfNodes(source, this.nodes, this.matched)
      : secretSpansIn(source, this.shape, this.names)
}
