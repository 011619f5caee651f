// Reads a key of etcd, or the keys under a prefix, as they were at one revision.
import { type EtcdClient, EtcdError, OUT_OF_RANGE } from './etcd-client.js'
import { StoreError } from './source-options.js'

/** The gateway leaves out what is empty or zero, and sends bytes in base64 and 64-bit numbers as strings. */
export interface KeyValue {
  readonly key: string
  readonly value?: string
  readonly mod_revision: string
}

/** With no end, it is one key. */
export interface KeyRange {
  readonly key: string
  readonly range_end?: string
}

interface RangeAnswer {
  readonly header: { readonly cluster_id?: string; readonly revision: string }
  readonly kvs?: readonly KeyValue[]
  readonly more?: boolean
}

export type Entries = ReadonlyMap<string, KeyValue>

export interface Snapshot {
  readonly clusterId: string | undefined
  readonly revision: bigint
  readonly entries: Entries
}

export interface RangeOptions {
  readonly keys_only?: boolean
  /** Default: the present one. */
  readonly revision?: string
}

/** So few that the JSON around them fits in what the client allows beyond `maxSize`. */
const PAGE_KEYS = 256

export const decode = (base64 = ''): Buffer => Buffer.from(base64, 'base64')

/** Not by `Buffer`, since a page may make a source that only its server reads. */
const encode = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes))

export const rangeOfKey = (key: string): KeyRange => ({ key: encode(new TextEncoder().encode(key)) })

export function rangeOfPrefix(prefix: string): KeyRange {
  const start = new TextEncoder().encode(prefix)
  // UTF-8 has no byte 0xff, so there is never a carry.
  const end = start.map((byte, index) => (index === start.length - 1 ? byte + 1 : byte))
  return { key: encode(start), range_end: encode(end) }
}

export const isSameIn = (field: 'value' | 'mod_revision', one: Entries, other: Entries): boolean =>
  one.size === other.size &&
  [...one].every(([key, entry]) => other.has(key) && other.get(key)?.[field] === entry[field])

/** The loader measures one text by itself, but a prefix may have any number of them. */
export function checkSize(range: KeyRange, entries: Entries, maxSize: number): void {
  if (!range.range_end) return
  let size = 0
  for (const { key, value = '' } of entries.values())
    size += Buffer.byteLength(key, 'base64') + Buffer.byteLength(value, 'base64')
  if (size > maxSize) throw new StoreError('the keys under the prefix are together larger than maxSize allows')
}

export const isCompacted = (thrown: unknown): boolean => thrown instanceof EtcdError && thrown.grpcCode === OUT_OF_RANGE

/** A range is linearizable, so a member that lags waits until it has the last put. */
export async function readKeys(
  client: EtcdClient,
  range: KeyRange,
  signal: AbortSignal,
  options: RangeOptions = {},
): Promise<Snapshot> {
  const readPage = (more: object): Promise<RangeAnswer> =>
    client.call<RangeAnswer>('kv/range', { ...range, limit: PAGE_KEYS, ...options, ...more }, signal)
  let page = await readPage({})
  const revision = options.revision ?? page.header.revision
  const entries = new Map<string, KeyValue>()
  while (true) {
    for (const entry of page.kvs ?? []) entries.set(entry.key, entry)
    checkSize(range, entries, client.maxSize)
    if (!page.more) return { clusterId: page.header.cluster_id, revision: BigInt(revision), entries }
    const key = encode(Uint8Array.of(...decode(page.kvs?.at(-1)?.key), 0))
    try {
      page = await readPage({ key, revision })
    } catch (thrown) {
      if (!isCompacted(thrown) || options.revision) throw thrown
      // The rest of that revision is lost, and pages of two revisions must not be mixed.
      return readKeys(client, range, signal, options)
    }
  }
}
