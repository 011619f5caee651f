// Writes a value that only exists at run time as what it is made from: `http://${env.HOST ?? 'localhost'}:8080`.
import { createHash } from 'node:crypto'
import { MASK, shorten } from '@jeson/core/report'
import { asInline, styleOf, writeKey } from '@jeson/core/text'
import {
  isUnknownNode,
  type LookupResult,
  type Node,
  type Provenance,
  partsOf,
  type Reference,
  unaliased,
} from '@jeson/core/tree'
import type { PartialLoad, Redactor } from '@jeson/loader/pipeline'

/** Templates that take each other in twice would double in length at each step. */
const LONGEST = 2000

const CIPHERTEXT = /ENC\[[^\]]*\]/

export const ciphertextIn = (text = ''): string | undefined => CIPHERTEXT.exec(text)?.[0]

const inTemplate = (text: string): string => text.replace(/[`\\]|\$(?=\{)/g, '\\$&')

/** Stands for what a reference or a hole gives. `text` is set if that is a scalar which is known. */
interface Part {
  readonly code: string
  readonly text?: string
}

/** JESON for a node, whatever its format, its comments and the order of its keys. */
function write(given: Node, follow: (reference: Reference) => Part, hides: (node: Node) => boolean): Part {
  const node = unaliased(given)
  const part = (each: Node): Part => write(each, follow, hides)
  const parts = (): string[] => partsOf(node).map((each) => part(each).code)
  if (hides(node)) return { code: MASK, text: MASK }
  switch (node.kind) {
    case 'reference':
      return follow(node)
    case 'scalar':
      return { code: asInline(node.value), ...(node.value !== null && { text: `${node.value}` }) }
    case 'text':
      return { code: asInline(node.text), text: node.text }
    case 'foreign':
      if (!isUnknownNode(node)) return { code: asInline(node.value) }
      return { code: ciphertextIn(node.source.text?.slice(node.start, node.end)) ?? '…' }
    case 'template': {
      const holes = node.holes.map(part).map(({ code, text }, index) => {
        if (node.encoded?.has(index)) return `\${@url ${code}}`
        return text === undefined ? `\${${code}}` : inTemplate(text)
      })
      return { code: `\`${node.texts.map((text, index) => inTemplate(text) + (holes[index] ?? '')).join('')}\`` }
    }
    case 'fallback':
      return { code: parts().join(' ?? ') }
    case 'comparison':
      return { code: parts().join(node.negated ? ' != ' : ' == ') }
    case 'choice':
      return { code: `${parts()[0]} ? ${parts().slice(1).join(' : ')}` }
    case 'dictionary': {
      const entries = [...node.entries].map(([key, { value }]) => `${writeKey(key, styleOf({}))} = ${part(value).code}`)
      return { code: `{ ${entries.sort().join(', ')} }` }
    }
    case 'unset':
      return { code: node.inherits ? '@inherit' : '@unset' }
    case 'list':
      return { code: `[${parts().join(', ')}]` }
    case 'append':
      return { code: `${parts()[0]} + [${parts().slice(1).join(', ')}]` }
    default:
      return { code: parts().join(' + ') }
  }
}

/** A node as it is written, with its references as names. It may hold a secret, so it is for comparing only. */
export const asWritten = (node: Node): string =>
  write(
    node,
    ({ name }) => ({ code: name }),
    () => false,
  ).code

export class Expressions {
  private readonly found = new Map<Reference, Provenance>()
  private readonly known = new Map<Provenance, Part>()

  /** With a redactor they can be shown. Without one they are whole, for comparing. */
  constructor(
    private readonly load: PartialLoad,
    private readonly redactor?: Redactor,
  ) {
    // The operands after a variable are looked up only in the load that takes the fallbacks.
    const computed = [load.ifUnset, load].flatMap((each) => each?.resolution?.computed ?? [])
    for (const { reference, found } of computed.flatMap(({ lookups }) => lookups))
      if (found?.node.source.kind === 'file' || (found && !isUnknownNode(found.node))) this.found.set(reference, found)
    // Each comes after those that it depends on, so a long chain does not fill the stack.
    for (const place of computed) this.partAt(place)
  }

  /** For a value within a dictionary that is unknown as a whole, this is the dictionary's expression. */
  at(place: Provenance): string {
    const { code } = this.partAt(place)
    return this.redactor?.text(code) ?? code
  }

  /** The places that a node's references find, also in a fallback that counts only when a variable is not set. */
  inputsOf(node: Node, lookups: readonly LookupResult[]): Provenance[] {
    const references = (each: Node): Reference[] =>
      each.kind === 'reference' ? [each] : each.kind === 'list' ? [] : partsOf(each).flatMap(references)
    const all = new Set([...lookups.map(({ reference }) => reference), ...references(node)])
    return [...all].flatMap((reference) => this.found.get(reference) ?? [])
  }

  private partAt(place: Provenance): Part {
    let part = this.known.get(place)
    if (!part) {
      // Only operands that were never needed can lead back here.
      this.known.set(place, { code: '…' })
      part = this.make(place)
      const { code } = part
      if (code.length > LONGEST)
        part = { code: this.redactor ? shorten(code, LONGEST) : createHash('sha256').update(code).digest('hex') }
      this.known.set(place, part)
    }
    return part
  }

  private make(place: Provenance): Part {
    const { redactor, load } = this
    const follow = (reference: Reference): Part => {
      const found = this.found.get(reference)
      return found ? this.partAt(found) : { code: reference.name }
    }
    const isInFiles = place.node.source.kind !== 'host'
    const isEncrypted = (node: Node): boolean => isUnknownNode(node) && node.source.kind === 'file'
    if (isInFiles && redactor?.hides(place.path)) return { code: MASK, text: MASK }
    const hides = (node: Node): boolean => redactor !== undefined && isEncrypted(node)
    const origin = place.origin?.node
    const own = write(origin?.kind === 'scalar' ? origin : place.node, follow, hides)

    // Under `env.NAME ?? @inherit`, a weaker layer has the fallback.
    const unset = isInFiles && place.node.kind === 'fallback' ? load.ifUnset?.resolution.trace(place.path) : undefined
    const other = unset?.reached && unset.steps.length > place.path.length ? unset.last : undefined
    const isElsewhere = other && (other.node.source !== place.node.source || other.node.start !== place.node.start)
    return isElsewhere ? { code: `${own.code} ?? ${this.partAt(other).code}` } : own
  }
}
