// The rule for what is secret. A value is secret if
// 1. the schema marks its place, or it was read through a `_FILE` variable;
// 2. the schema does not name its key, and the key sounds like a secret;
// 3. a secret overrode it or was made from it, unless it is an ordinary setting that a template took in; or
// 4. a reference or a template made it from a secret.
// Where a file does not parse, only its keys can tell. Core applies that guess to the errors of `parse` too.
import {
  isSecretName,
  joinOverlaps,
  lineEndAt,
  type Mask,
  nearest,
  type Source,
  type Span,
  spansByName,
} from '@jeson/core/report'
import { historyOf, type Node, type Provenance, partsOf, type Reference, type Trace } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import { ANY, childShape, type Shape, type Variant } from '@jeson/schema/validation'
import type { PartialLoad } from '../pipeline/load.js'

const hasSecretVariant = (shape: Shape): boolean => shape.some((variant) => variant.secret)

function secretKeysIn(root: Shape): Set<string> {
  const names = new Set<string>()
  const variants = new Set(root)
  for (const variant of variants) {
    // A schema that makes a fresh copy of itself at each level has no end.
    if (variants.size > 10_000) break
    for (const [key, child] of variant.keys ?? []) {
      const inner = child().flatMap((each) => [each, ...(each.rest?.() ?? [])])
      if (variant.kind === 'dictionary' && hasSecretVariant(inner)) names.add(key)
      for (const each of child()) variants.add(each)
    }
    for (const each of variant.rest?.() ?? []) variants.add(each)
  }
  return names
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
  private readonly secretKeys: ReadonlySet<string>
  private readonly nodes = new Set<Node>()
  private readonly places = new Set<Provenance>()
  private readonly parsed = new Set<Source>()
  private readonly matched = new Set<Reference>()

  constructor({ shape, sources, resolution }: PartialLoad) {
    this.shape = shape
    this.secretKeys = secretKeysIn(shape)
    for (const layer of sources?.layers ?? []) {
      this.parsed.add(layer.source)
      this.findWritten(layer, shape, hasSecretVariant(shape))
    }
    if (!resolution) return
    this.findLanded(resolution.root)
    // Each comes after those it depends on, so one pass carries secrecy along any chain of templates.
    for (const place of resolution.computed) {
      for (const { reference, found } of place.lookups ?? []) if (found) this.matched.add(reference)
      if (isTemplate(place) && place.inputs.some((input) => this.has(input) || this.isNamedOutside(input))) {
        this.nodes.add(place.origin?.node as Node)
      }
    }
  }

  /** Whether the value at a path is a secret, by the keys on the way or by where it came from. */
  covers(path: Path, { steps }: Trace): boolean {
    let { shape } = this
    for (const key of path) {
      if (this.isSecretKey(shape, key)) return true
      shape = childShape(shape, key)
    }
    return steps.some((place) => this.has(place))
  }

  /** For a key that the schema does not name: a misspelt or misplaced secret is still one. */
  private soundsSecret(key: string): boolean {
    if (isSecretName(key)) return true
    if (this.secretKeys.size === 0) return false
    return this.secretKeys.has(key.slice(key.lastIndexOf('.') + 1)) || nearest(key, this.secretKeys) !== undefined
  }

  isSecretKey(shape: Shape, key: string | number): boolean {
    if (hasSecretVariant(childShape(shape, key))) return true
    return typeof key === 'string' && !shape.some((variant) => variant.keys?.has(key)) && this.soundsSecret(key)
  }

  private isNamedOutside({ origin }: Provenance): boolean {
    const node = origin?.node
    if (node?.kind === 'text') return !origin?.parent && isSecretName(node.source.name)
    return node?.kind === 'foreign' && isSecretName(`${origin?.key}`)
  }

  private findWritten(node: Node, shape: Shape, secret: boolean): void {
    if (secret || node.source.secret) {
      if (this.nodes.has(node)) return
      this.nodes.add(node)
    }
    const visit = (part: Node, key: string | number): void =>
      this.findWritten(part, secret ? ANY : childShape(shape, key), secret || this.isSecretKey(shape, key))
    if (node.kind === 'dictionary') {
      for (const [key, entry] of node.entries) for (const { value } of historyOf(entry)) visit(value, key)
    } else if (node.kind === 'list') node.items.forEach(visit)
    else for (const part of partsOf(node)) this.findWritten(part, shape, secret)
  }

  /** Follows references from the secret places of the value. The resolution may have stopped half-way, or in a cycle. */
  private findLanded(root: Provenance): void {
    const seen = new Map<Provenance, Set<Variant>>()
    const pending: [Provenance, Shape][] = [[root, this.shape]]
    if (hasSecretVariant(this.shape)) this.markWithInputs(root)
    for (const [{ origin }, shape] of pending) {
      if (!origin || origin.node.kind === 'scalar') continue
      const variants = seen.get(origin) ?? new Set<Variant>()
      if (shape.every((variant) => variants.has(variant)) || variants.size > 100) continue
      seen.set(origin, variants)
      for (const variant of shape) variants.add(variant)
      for (const [index, child] of origin.members().entries()) {
        const key = origin.node.kind === 'dictionary' ? `${child.key}` : index
        if (this.isSecretKey(shape, key)) this.markWithInputs(child)
        else if (child.node.kind !== 'scalar') {
          const inner = childShape(shape, key)
          pending.push([child, inner.length > 0 ? inner : ANY])
        }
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
      for (const child of place.members()) pending.push(child)
    }
  }

  private isDeclaredPublic(place: Provenance): boolean {
    if (place.node.source.kind === 'host' || !place.parent) return false
    const shape = place.path.reduce(childShape, this.shape)
    return shape.length > 0 && shape.every((variant) => variant.kind !== 'any' && !variant.secret)
  }

  hasNode(node: Node): boolean {
    return this.nodes.has(node) || node.source.secret === true
  }

  has(place: Provenance): boolean {
    for (let outer = place.origin; outer; outer = wholeAround(outer)) {
      if (this.hasNode(outer.node)) return true
    }
    return this.hasNode(place.node)
  }

  /** The values themselves, as the layers have them. */
  get values(): unknown[] {
    return [...this.nodes].map((node) => (node.kind === 'text' ? node.text : 'value' in node ? node.value : undefined))
  }

  get any(): boolean {
    return this.nodes.size > 0
  }

  readonly mask: Mask = (source) => {
    const text = source.text ?? ''
    if (!this.parsed.has(source)) return spansByName(text, (name) => this.soundsSecret(name))
    const spans: Span[] = []
    for (const node of this.nodes) {
      if (node.source !== source) continue
      if (node.kind === 'template' || (node.kind === 'scalar' && !node.made)) spans.push(node)
      // A reference with no match is most likely the secret itself without its quotes, and more words may follow.
      else if (node.kind === 'reference' && !this.matched.has(node) && node.segments[0] !== 'env') {
        spans.push({ start: node.start, end: lineEndAt(source, node.end) })
      }
    }
    return joinOverlaps(spans)
  }
}
