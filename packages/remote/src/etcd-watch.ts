// Follows keys of etcd by a watch on one member, and moves on when that member can no longer vouch for them.
// A lost right to read is noticed at the next `interval`, as an outage.
import { jittered, pause, type StoreRequest } from '@jeson/loader/pipeline'
import { type EtcdCluster, FIRST_RECONNECT, type Reading } from './etcd-cluster.js'
import { checkSize, type Entries, type KeyValue, type Snapshot } from './etcd-keys.js'

interface WatchEvent {
  readonly type?: 'DELETE'
  readonly kv: KeyValue
}

interface WatchAnswer {
  readonly result?: { readonly canceled?: boolean; readonly events?: readonly WatchEvent[] }
}

/** In milliseconds. */
const LASTING_WATCH = 5000

/** etcd splits the events of a revision over several answers only if it is asked to, so a transaction is whole. */
function applyEvents({ clusterId, revision, entries: before }: Snapshot, events: readonly WatchEvent[]): Snapshot {
  const entries = new Map(before)
  for (const { type, kv } of events) {
    if (type === 'DELETE') entries.delete(kv.key)
    else entries.set(kv.key, kv)
    revision = BigInt(kv.mod_revision)
  }
  return { clusterId, revision, entries }
}

/** Yields the keys of a reading, and each later state of them. It returns whether it was a check that ended it. */
async function* follow(
  cluster: EtcdCluster,
  reading: Reading,
  interval: number,
  signal: AbortSignal,
): AsyncGenerator<Entries, boolean> {
  const { client } = reading
  let snapshot: Snapshot = reading
  let [isNew, isOver] = [true, false]
  // Not an AbortController, whose abort would be a tenth of the work of a put.
  let wake = (): void => {}
  const listen = async (): Promise<void> => {
    const create_request = { ...cluster.range, start_revision: `${reading.revision + 1n}` }
    for await (const { result } of client.stream<WatchAnswer>('watch', { create_request }, signal)) {
      if (!result || result.canceled) return
      if (!result.events?.length) continue
      const next = applyEvents(snapshot, result.events)
      checkSize(cluster.range, next.entries, client.maxSize)
      snapshot = next
      cluster.held = next
      isNew = true
      wake()
    }
  }
  const end = (): void => {
    isOver = true
    wake()
  }
  // The reading that follows tells of any fault that lasts, and renews a token that was refused.
  void listen().then(end, end)

  while (isNew || !isOver) {
    if (!isNew) {
      const timer = setTimeout(() => wake(), jittered(interval))
      timer.unref?.()
      await new Promise<void>((resolve) => {
        wake = resolve
      })
      clearTimeout(timer)
    }
    if (!isNew && isOver) break
    // A frozen member's socket stays open, so silence proves nothing.
    if (!isNew && !(await cluster.isCurrent(client, snapshot, signal)) && !isNew) return true
    isNew = false
    yield snapshot.entries
  }
  return false
}

/** Each watch starts from a new reading, so a compaction or a restored backup cannot make it miss a value. */
export async function* watchKeys(
  cluster: EtcdCluster,
  request: StoreRequest,
  interval: number,
): AsyncGenerator<Entries> {
  const { signal } = request
  let isInDoubt = false
  for (let delay = FIRST_RECONNECT; !signal.aborted; delay *= 2) {
    const reading = await cluster.read(request, isInDoubt)
    const startedAt = performance.now()
    try {
      isInDoubt = yield* follow(cluster, reading, interval, signal)
    } finally {
      reading.client.close()
    }
    // A watch that was called off is no fault of its member's.
    if (!signal.aborted) cluster.startAt(1)
    if (performance.now() - startedAt > LASTING_WATCH) delay = FIRST_RECONNECT
    // Behind a proxy that allows no stream, this becomes polling.
    delay = Math.min(delay, interval)
    await pause(jittered(delay, 1), signal)
  }
}
