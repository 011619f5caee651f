// The trees of sops files: with unknown values until they are decrypted, and then with the plaintext at the same lines.
import { refuse, type Source } from '@jeson/core/report'
import { type Node, placeOf, UNKNOWN } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Ciphertext } from '../contracts/decrypt.js'
import type { Format } from '../formats/format.js'
import { isMetadataKey, statedTypeOf, strayCiphertext } from '../formats/sops-text.js'

/** What is known of a sops file without a key. */
export interface Encrypted extends Ciphertext {
  /** That of its plaintext. */
  readonly format: Format
  readonly source: Source
  /** The node that stands for each encrypted value. A `binary` file has none, since not even its keys are known. */
  readonly values: ReadonlyMap<Node, { readonly path: Path; readonly type: string }>
}

const typeAt = (node: Node): string | undefined => (node.kind === 'scalar' ? statedTypeOf(node.value) : undefined)

/** A copy with `replace` applied to each value that is no container. In a list, sops stores a comment as an element. */
function mapValues(node: Node, path: Path, replace: (node: Node, path: Path) => Node): Node {
  if (node.kind === 'list') {
    const items = node.items.filter((item) => typeAt(item) !== 'comment')
    return { ...placeOf(node), kind: 'list', items: items.map((item, at) => mapValues(item, [...path, at], replace)) }
  }
  if (node.kind !== 'dictionary') return replace(node, path)
  const entries = [...node.entries].map(
    ([key, entry]) => [key, { ...entry, value: mapValues(entry.value, [...path, key], replace) }] as const,
  )
  return { ...placeOf(node), kind: 'dictionary', entries: new Map(entries) }
}

/** Takes sops' metadata out of a tree, and makes each encrypted value unknown. */
export function withUnknownValues(root: Node, type: Ciphertext['type']): Pick<Encrypted, 'values'> & { root: Node } {
  const values = new Map<Node, { path: Path; type: string }>()
  const entries = root.kind === 'dictionary' ? [...root.entries].filter(([key]) => !isMetadataKey(key, type)) : []
  const data: Node = { ...placeOf(root), kind: 'dictionary', entries: new Map(entries) }
  function unknown(node: Node, path: Path): Node {
    const stated = typeAt(node)
    if (!stated) return node
    const standIn: Node = { ...placeOf(node), kind: 'foreign', value: UNKNOWN }
    values.set(standIn, { path, type: stated })
    return standIn
  }
  return { root: mapValues(data, [], unknown), values }
}

export function refuseStrayCiphertext(root: Node): void {
  mapValues(root, [], (node, path) => (typeAt(node) ? refuse({ ...strayCiphertext(node), path }) : node))
}

const childOf = (node: Node | undefined, key: string | number): Node | undefined =>
  node?.kind === 'list'
    ? node.items[key as number]
    : node?.kind === 'dictionary'
      ? node.entries.get(`${key}`)?.value
      : undefined

/** Puts each value of the tree `plain` in the place of its ciphertext, as a secret. */
export function withPlainValues(root: Node, { values }: Encrypted, plain: Node): Node {
  const source = { ...root.source, secret: true }
  return mapValues(root, [], (node, path) => {
    if (!values.has(node)) return node
    const found = path.reduce(childOf, plain)
    if (found?.kind === 'scalar' && typeof found.value === 'bigint' && values.get(node)?.type === 'float') {
      const message = 'sops has rounded this integer, as it does all large ones in JSON. Set it again, as a string.'
      refuse({ code: 'number-out-of-range', message, at: node, path })
    }
    if (found?.kind === 'scalar' || found?.kind === 'foreign') return { ...found, ...placeOf(node), source }
    return refuse({ code: 'decrypt-failed', message: 'the decrypted text has no value here.', at: node, path })
  })
}
