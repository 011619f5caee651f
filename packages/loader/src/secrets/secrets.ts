// Finds the secrets of a load. A value is a secret if
// 1. the schema marks its place, or its source is secret, as a `_FILE` variable's is;
// 2. the schema has a secret beneath its place, and it lacks the form that the schema wants there;
// 3. a secret overrode it or was made from it, unless it is an ordinary setting that a template took in; or
// 4. a reference or a template made it from a secret, or it is read from a variable that gave one elsewhere.
// That much is known, and may fail a build. For a report, a `KeyRule` adds all that is not known to be public.
import { isSecretName, joinOverlaps, lineEndAt, type Place, type Source, type Span } from '@jeson/core/report'
import {
  historyOf,
  isUnknownNode,
  keyPlace,
  type Node,
  type Provenance,
  partsOf,
  type Reference,
  type Resolution,
} from '@jeson/core/tree'
import { getOwn, isContainer, type Path, valueAt } from '@jeson/core/values'
import { ANY, childShape, type Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Sources } from '../layers/merge-layers.js'
import { hasSecretBeneath, isMisshapen, isMisshapenNode, isSecretShape, spellsHolder } from './places.js'
import type { KeyRule, Verdict } from './rule.js'
import { SecretVariables, valueOfNode } from './secret-variables.js'
import { isShared, Visits } from './visits.js'

/** As much of a load as there is. It may have stopped at any stage. */
export interface LoadSoFar {
  readonly shape: Shape
  readonly options?: LoadOptions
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

/** The secrets of one load: the known ones, or with a rule, all that a report must mask. */
export class Secrets {
  private readonly shape: Shape
  private readonly input: unknown
  private readonly nodes = new Set<Node>()
  private readonly places = new Set<Provenance>()
  /** Keys that are a piece of a secret, with their places. */
  readonly strayKeys = new Map<Place, string>()
  /** Bare words at a place with a secret beneath it. */
  private readonly bareWords = new Set<Reference>()
  /** Strings whose placeholders take in a secret. They do so at every alias, also those that are linked later. */
  private readonly filledIn = new Set<Node>()
  private readonly variables: SecretVariables
  private readonly matched = new Set<Reference>()
  private readonly written = new Visits()

  constructor(
    { shape, sources, resolution, input, ifUnset }: LoadSoFar,
    private readonly rule?: KeyRule,
  ) {
    this.shape = shape
    this.input = input
    this.variables = new SecretVariables(sources?.environment)
    for (const layer of sources?.layers ?? []) this.findWritten(layer, shape, isSecretShape(shape))
    if (!resolution) return
    this.findLanded(resolution.root)
    for (const { source, kind } of this.nodes) this.variables.add(source, { isWhole: kind === 'text' })
    // An alias may have put a placeholder at a secret's place, while it was looked up only at its anchor's.
    for (const reference of sources?.references ?? []) {
      const isSecret = reference.placeholder && this.nodes.has(reference)
      const variable = isSecret && sources?.environment.readBy(reference, reference.segments[1] as string)
      if (variable) this.variables.add(variable.source, { isWhole: true })
    }
    // Each comes after those it depends on, so one pass carries secrecy along any chain of templates.
    for (const place of resolution.computed) {
      // What only an absent host could match may as well be a secret without its quotes.
      for (const { reference, found } of place.lookups)
        if (found && !isUnknownNode(found.node)) this.matched.add(reference)
      if (isTemplate(place) && place.inputs.some((input) => this.has(input) || this.isNamedOutside(input))) {
        this.nodes.add(place.origin?.node as Node)
        if (place.lastLookup?.reference.placeholder) this.filledIn.add(place.node)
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
    for (const [depth, key] of path.entries()) {
      if (this.hidesKey(shape, key, path.slice(0, depth + 1)) || isMisshapen(value, shape)) return true
      value = hasSecretBeneath(shape) ? getOwn(value, key) : undefined
      shape = childShape(shape, key)
    }
    return isMisshapen(value, shape) || steps.some((place) => this.has(place))
  }

  private verdict(shape: Shape, key: string | number): Verdict {
    return this.rule?.verdict(shape, key) ?? (isSecretShape(childShape(shape, key)) ? 'secret' : 'public')
  }

  /** `path` ends in the key. An unknown key that no layer has was made by the schema's own transform. */
  hidesKey(shape: Shape, key: string | number, path: Path): boolean {
    const verdict = this.verdict(shape, key)
    return verdict === 'secret' || (verdict === 'unknown' && valueAt(this.input, path) !== undefined)
  }

  private isNamedOutside({ origin }: Provenance): boolean {
    const node = origin?.node
    if (node?.kind === 'text') return !origin?.parent && isSecretName(node.source.name)
    return node?.kind === 'foreign' && isSecretName(`${origin?.key}`)
  }

  private findWritten(node: Node, shape: Shape, isWithinSecret: boolean): void {
    // Where files are checked alone, this one node stands for every variable, and has no text to hide.
    if (isUnknownNode(node) && node.source.kind !== 'file') return
    const secret =
      isWithinSecret || isMisshapenNode(node, shape) || (node.kind === 'text' && spellsHolder(node.text, shape))
    if (node.kind === 'reference' && hasSecretBeneath(shape)) this.bareWords.add(node)
    if (secret || node.source.secret || (node.kind === 'text' && this.rule?.hasJoinedSecret(node.text))) {
      if (this.nodes.has(node)) return
      this.nodes.add(node)
    } else if (isShared(node) && this.written.repeats(node, shape)) return
    const visit = (part: Node, key: string | number): void =>
      this.findWritten(part, secret ? ANY : childShape(shape, key), secret || this.verdict(shape, key) !== 'public')
    if (node.kind === 'dictionary') {
      let followsEmptySecret = false
      for (const [key, entry] of node.entries) {
        // Wrong quotes turn a secret into a key with no value: `pin = """1234"""`, or YAML's `{pin:1234}`.
        const value = valueOfNode(entry.value)
        const name = value === null ? /^(.+?)[=:]./.exec(key)?.[1] : undefined
        const isSplit = value === '' && followsEmptySecret
        const isJoined = name !== undefined && (hasSecretBeneath(shape) || this.rule?.soundsSecret(name))
        if ((isSplit || isJoined || (secret && value === null)) && !this.rule?.names.has(key))
          this.strayKeys.set(keyPlace(entry), key)
        for (const each of historyOf(entry)) visit(each.value, key)
        followsEmptySecret = value === '' && this.nodes.has(entry.value)
      }
    } else if (node.kind === 'list') node.items.forEach(visit)
    else if (node.kind === 'patch') for (const { value, index } of node.edits) visit(value, index)
    else if (node.kind === 'overlay') for (const part of partsOf(node)) this.findWritten(part, shape, secret)
    else if (node.kind !== 'fallback') for (const part of partsOf(node)) this.findWritten(part, ANY, secret)
    else
      for (const part of node.operands)
        if (secret || part.kind !== 'reference' || part === node.operands.at(-1)) this.findWritten(part, shape, secret)
  }

  /** Follows references from the secret places of the value. The resolution may have stopped half-way, or in a cycle. */
  private findLanded(root: Provenance): void {
    const visits = new Visits()
    const pending: [Provenance, Shape][] = [[root, this.shape]]
    if (isSecretShape(this.shape)) this.markWithInputs(root)
    for (const [{ origin }, shape] of pending) {
      if (!origin || origin.node.kind === 'scalar') continue
      if (isShared(origin.node) ? visits.repeats(origin.node, shape) : visits.repeats(origin, shape, 100)) continue
      if (origin.node.kind === 'text' && hasSecretBeneath(shape))
        this.variables.add(origin.node.source, { isWhole: false })
      for (const [index, child] of origin.members().entries()) {
        const key = origin.node.kind === 'dictionary' ? `${child.key}` : index
        const inner = childShape(shape, key)
        const verdict = this.verdict(shape, key)
        if (verdict === 'secret' || isMisshapenNode(child.origin?.node, inner)) this.markWithInputs(child)
        else if (verdict === 'unknown') this.findWritten(child.node, ANY, true)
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
      // A shared node has no references to follow but placeholders, and its parts have just been marked.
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

  has(place: Provenance): boolean {
    if (this.filledIn.has(place.node)) return true
    const { origin } = place
    if (origin?.node.kind === 'text' && !origin.parent) {
      // Where the schema has the secret further in, the text is taken apart, and only that part is masked.
      const isTakenApart = (): boolean =>
        place !== origin && hasSecretBeneath(place.path.reduce(childShape, this.shape))
      const { source } = origin.node
      if (this.variables.isSecret(source) || (this.variables.isOrContainsSecret(source) && !isTakenApart())) return true
    }
    for (let outer = place.origin; outer; outer = wholeAround(outer)) {
      if (this.hasNode(outer.node)) return true
    }
    const missed = origin?.node.kind === 'scalar' && origin.node.made === 'no-match' && origin.parent?.lastLookup
    return (
      this.hasNode(place.node) || (!!missed && this.bareWords.has(missed.reference) && this.hasNode(missed.reference))
    )
  }

  /** The values and keys within secrets: as the layers have them, and as they came out of a variable or the host's data. */
  get contents(): { values: unknown[]; keys: string[] } {
    const values = [...this.nodes].map(valueOfNode)
    const keys = [...this.nodes].flatMap((node) => (node.kind === 'dictionary' ? [...node.entries.keys()] : []))
    const seen = new Set<unknown>()
    const collect = (value: unknown, shape: Shape, isWithinSecret: boolean): void => {
      const secret = isWithinSecret || isMisshapen(value, shape)
      if (!isContainer(value)) return void (secret && values.push(value))
      if (seen.has(value) || !(secret || hasSecretBeneath(shape))) return
      seen.add(value)
      for (const [name, { value: part }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        const key = Array.isArray(value) ? Number(name) : name
        if (secret && typeof key === 'string') keys.push(key)
        if (!Number.isNaN(key)) collect(part, childShape(shape, key), secret || this.verdict(shape, key) !== 'public')
      }
    }
    collect(this.input, this.shape, isSecretShape(this.shape))
    return { values, keys }
  }

  /** The secrets that stand in files as they are. */
  get literals(): Place[] {
    const hasText = (node: Node): boolean =>
      node.kind === 'template'
        ? node.texts.some(Boolean)
        : node.kind === 'text'
          ? node.text !== ''
          : node.kind === 'foreign' ||
            (node.kind === 'scalar' && !node.made && node.value !== null && node.value !== '')
    return [...this.nodes].filter((node) => node.source.kind === 'file' && hasText(node))
  }

  /** The lines of `.env` files that give a secret. */
  get dotenvLines(): Source[] {
    return [...new Set([...this.nodes].map(({ source }) => source))].filter(
      ({ kind, file, secret }) => kind === 'variable' && file !== undefined && !secret,
    )
  }

  /** The stretches of a parsed file in which secrets are written. Of the keys within them, those in `hiddenKeys` count. */
  spansIn(source: Source, hiddenKeys: ReadonlySet<string>): Span[] {
    const toLineEnd = ({ start, end }: Span): Place => ({ source, start, end: lineEndAt(source, end) })
    const spansOf = (node: Node): Place[] => {
      if (node.kind === 'dictionary' && source.format?.hasBareStrings) return [node]
      if (node.kind === 'dictionary')
        return [...node.entries].flatMap(([key, entry]) =>
          hiddenKeys.has(key)
            ? [...[...historyOf(entry)].map(keyPlace), ...(entry.keyRepeats ?? []).map((span) => ({ source, ...span }))]
            : [],
        )
      // `$ecret` is more likely a password than a variable.
      if (node.kind === 'reference' && node.placeholder?.isBare && /[a-z]/.test(node.segments[1] as string))
        return [node]
      if (node.kind === 'text') return node.text === '' ? [] : [node]
      // A reference with no match is most likely the secret itself without its quotes, and more words may follow.
      if (node.kind === 'reference')
        return this.matched.has(node) || node.segments[0] === 'env' ? [] : [toLineEnd(node)]
      if (node.kind !== 'template' && node.kind !== 'foreign' && (node.kind !== 'scalar' || node.made)) return []
      // A quote within the secret ends its string early.
      return [/["'`\w]/.test(source.text?.[node.end] ?? '') ? toLineEnd(node) : node]
    }
    const written = [...this.nodes].filter((node) => node.source === source).flatMap(spansOf)
    return joinOverlaps(
      [...written, ...this.strayKeys.keys()].filter((place) => place.source === source && place.start < place.end),
    )
  }
}
