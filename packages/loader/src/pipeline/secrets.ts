import { historyOf, type Node, partsOf, type Reference } from '@jeson/core/nodes.js'
import { isSecretName, joinOverlaps, type Mask, spansByName } from '@jeson/core/report/mask.js'
import { nearest } from '@jeson/core/report/suggest.js'
import type { Resolution } from '@jeson/core/resolve/resolution.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { inputsOf } from '@jeson/core/resolve/trace.js'
import { lineEndAt, type Source, type Span } from '@jeson/core/source.js'
import { ANY, childShape, type Form, type Shape } from '@jeson/schema/validation/shape.js'
import { Scrubber } from './scrubber.js'

const hasSecretForm = (shape: Shape): boolean => shape.some((form) => form.secret)

function secretKeysIn(root: Shape): Set<string> {
  const names = new Set<string>()
  const forms = new Set(root)
  for (const form of forms) {
    // A schema that makes a fresh copy of itself at each level has no end.
    if (forms.size > 10_000) break
    for (const [key, child] of form.keys ?? []) {
      const inner = child().flatMap((each) => [each, ...(each.rest?.() ?? [])])
      if (form.kind === 'dictionary' && hasSecretForm(inner)) names.add(key)
      for (const each of child()) forms.add(each)
    }
    for (const each of form.rest?.() ?? []) forms.add(each)
  }
  return names
}

/** The host's object or the variable that a value was read out of. A file's values are each marked by themselves. */
function wholeAround({ node, parent }: Slot): Slot | undefined {
  return node.source.kind !== 'file' && parent?.node.source === node.source ? parent : undefined
}

function childrenOf(container: Slot): Slot[] {
  const { node } = container
  if (node.kind === 'dictionary') return [...container.keys()].map((key) => container.child(key) as Slot)
  if (node.kind === 'projection') return inputsOf(container)
  return node.kind === 'list' ? node.items.map((_, index) => container.child(index) as Slot) : []
}

/**
 * Knows which values of a load are secret: those that the schema marks, those with a secret-sounding key that it does
 * not know, what they were made from, and what was made from them. It is worked out only when something is reported.
 */
export class Secrets {
  private readonly shape: Shape
  private readonly secretKeys: ReadonlySet<string>
  private readonly nodes = new Set<Node>()
  private readonly slots = new Set<Slot>()
  private readonly parsed = new Set<Source>()
  private readonly matched = new Set<Reference>()
  private scrubber: Scrubber | undefined

  constructor(shape: Shape, layers: readonly Node[] = [], resolution?: Resolution) {
    this.shape = shape
    this.secretKeys = secretKeysIn(shape)
    for (const layer of layers) {
      this.parsed.add(layer.source)
      this.findWritten(layer, shape, hasSecretForm(shape))
    }
    if (!resolution) return
    this.findLanded(resolution.root)
    // Each comes after those it depends on, so one pass carries secrecy along any chain of templates.
    for (const slot of resolution.linker.linked) {
      for (const { reference, found } of slot.hops ?? []) if (found) this.matched.add(reference)
      const made = slot.target?.node
      if (made?.kind !== 'scalar' || made.made !== 'template' || !slot.ownsTarget) continue
      if (inputsOf(slot).some((input) => this.has(input) || this.isNamedOutside(input))) this.nodes.add(made)
    }
  }

  /** For a key that the schema does not name: a misspelt or misplaced secret is still one. */
  private soundsSecret(key: string): boolean {
    if (isSecretName(key)) return true
    if (this.secretKeys.size === 0) return false
    return this.secretKeys.has(key.slice(key.lastIndexOf('.') + 1)) || nearest(key, this.secretKeys) !== undefined
  }

  isSecretKey(shape: Shape, key: string | number): boolean {
    if (hasSecretForm(childShape(shape, key))) return true
    return typeof key === 'string' && !shape.some((form) => form.keys?.has(key)) && this.soundsSecret(key)
  }

  private isNamedOutside({ target }: Slot): boolean {
    const node = target?.node
    if (node?.kind === 'text') return !target?.parent && isSecretName(node.source.name)
    return node?.kind === 'foreign' && isSecretName(`${target?.key}`)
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
  private findLanded(root: Slot): void {
    const seen = new Map<Slot, Set<Form>>()
    const pending: [Slot, Shape][] = [[root, this.shape]]
    if (hasSecretForm(this.shape)) this.markWithInputs(root)
    for (const [{ target }, shape] of pending) {
      if (!target || target.node.kind === 'scalar') continue
      const forms = seen.get(target) ?? new Set<Form>()
      if (shape.every((form) => forms.has(form)) || forms.size > 100) continue
      seen.set(target, forms)
      for (const form of shape) forms.add(form)
      for (const [index, child] of childrenOf(target).entries()) {
        const key = target.node.kind === 'dictionary' ? `${child.key}` : index
        if (this.isSecretKey(shape, key)) this.markWithInputs(child)
        else if (child.node.kind !== 'scalar') {
          const inner = childShape(shape, key)
          pending.push([child, inner.length > 0 ? inner : ANY])
        }
      }
    }
  }

  private markWithInputs(start: Slot): void {
    const pending = [start]
    for (const slot of pending) {
      if (this.slots.has(slot)) continue
      this.slots.add(slot)
      this.findWritten(slot.node, ANY, true)
      for (const { value } of historyOf(slot.entry?.previous)) this.findWritten(value, ANY, true)
      const { target } = slot
      const isTemplate = slot.ownsTarget && target?.node.kind === 'scalar' && target.node.made === 'template'
      // The host and port in a secret URL stay readable where the schema has them as ordinary settings.
      for (const input of inputsOf(slot)) if (!isTemplate || !this.isDeclaredPublic(input)) pending.push(input)
      if (target && target !== slot && slot.ownsTarget) pending.push(target)
      for (const child of childrenOf(slot)) pending.push(child)
    }
  }

  private isDeclaredPublic(slot: Slot): boolean {
    if (slot.node.source.kind === 'host' || !slot.parent) return false
    const shape = slot.path.reduce(childShape, this.shape)
    return shape.length > 0 && shape.every((form) => form.kind !== 'any' && !form.secret)
  }

  hasNode(node: Node): boolean {
    return this.nodes.has(node) || node.source.secret === true
  }

  has(slot: Slot): boolean {
    for (let outer = slot.target; outer; outer = wholeAround(outer)) {
      if (this.hasNode(outer.node)) return true
    }
    return this.hasNode(slot.node)
  }

  /** The values themselves, as the layers have them. */
  get values(): unknown[] {
    return [...this.nodes].map((node) => (node.kind === 'text' ? node.text : 'value' in node ? node.value : undefined))
  }

  scrub(text: string, subject?: unknown): string {
    this.scrubber ??= new Scrubber(this.values)
    return this.scrubber.scrub(text, subject)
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
