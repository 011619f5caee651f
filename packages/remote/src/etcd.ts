// `fromEtcd`: a key of etcd, which a watcher follows through the loss of members.
import { checkOptions, invalidCall, type Rule, type Rules, reporting } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import type { RemoteSource } from '@jeson/loader'
import { bounded, DEFAULT_INTERVAL, DEFAULT_TIMEOUT, jittered, pause, type RemoteRequest } from '@jeson/loader/pipeline'
import { type EtcdAccess, EtcdClient, type Login } from './etcd-client.js'
import { checkedApart, httpUrl, reasonOf, type SourceOptions, StoreError, sourceRules } from './source-options.js'

interface EtcdOptions extends SourceOptions, EtcdAccess {
  /** The client URLs of the members, as an array or with commas between them. */
  endpoints: string | readonly string[]
  key: string
}

const aText: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== '']

const rules: Rules<EtcdOptions> = {
  ...sourceRules,
  key: aText,
  username: aText,
  endpoints: checkedApart,
  password: checkedApart,
  tls: checkedApart,
}

function endpointsOf(options: EtcdOptions): URL[] {
  checkOptions('fromEtcd', options, rules)
  const { endpoints, key, username, password, tls } = options
  if (key === undefined) invalidCall('fromEtcd needs a key.')
  if (typeof password !== typeof username) invalidCall('fromEtcd takes a username and a password together, as strings.')
  if (tls !== undefined && !isObject(tls) && typeof tls !== 'function')
    invalidCall('tls of fromEtcd takes { ca, cert, key }, or a function that gives them.')
  const texts: unknown[] =
    typeof endpoints === 'string' ? endpoints.split(',') : Array.isArray(endpoints) ? endpoints : []
  const urls = texts.map((text) => httpUrl(`${text}`.trim()))
  if (urls.length === 0 || !urls.every((url) => url && !url.password && !url.search))
    invalidCall("endpoints of fromEtcd takes URLs such as 'https://etcd-1:2379', with no password or query in them.")
  if (tls && urls.some((url) => url?.protocol === 'http:'))
    invalidCall('with tls, the endpoints of fromEtcd must start with https://.')
  return urls as URL[]
}

/** The gateway leaves out what is empty or zero, and sends its 64-bit numbers as strings. */
interface KeyValue {
  readonly value?: string
  readonly mod_revision?: string
}

interface RangeAnswer {
  readonly header: { readonly revision: string }
  readonly kvs?: readonly KeyValue[]
}

interface WatchAnswer {
  readonly result?: {
    readonly canceled?: boolean
    readonly events?: readonly { readonly type?: 'DELETE'; readonly kv: KeyValue }[]
  }
}

/** A member that has answered, and what it said. */
interface Reading {
  readonly client: EtcdClient
  readonly answer: RangeAnswer
}

const bytesOf = (entry: KeyValue | undefined): Uint8Array | undefined =>
  entry && Buffer.from(entry.value ?? '', 'base64')

// In milliseconds.
const FIRST_RECONNECT = 250
const LASTING_WATCH = 5000

const BEHIND = 'the member answered from an earlier revision'
/** What the members say while they elect a leader. Until they miss the old one, they say nothing. */
const ELECTION = /etcdserver: (no leader|leader changed|request timed out)|no answer within/

function failureOf(reasonsByHost: ReadonlyMap<string, string>): StoreError {
  const hostsOf = (reason: string): string[] =>
    [...reasonsByHost].flatMap(([host, its]) => (its === reason ? host : []))
  const reasons = [...new Set(reasonsByHost.values())]
  return new StoreError(reasons.map((reason) => `${reason}, at ${hostsOf(reason).join(', ')}`).join('; '))
}

class EtcdKey {
  private readonly login: Login = {}
  /** Each process starts with another member, so that a fleet is spread over them. */
  private next: number
  /** The highest revision that a member has told of. */
  private revision = 0n
  /** A cluster that stays without a leader is asked once in each retry, and is not waited for again. */
  private waitsForElection = true

  constructor(
    private readonly endpoints: readonly URL[],
    private readonly options: EtcdOptions,
  ) {
    this.next = Math.floor(Math.random() * endpoints.length)
  }

  async read(request: RemoteRequest): Promise<Uint8Array | undefined> {
    const { client, answer } = await this.readAnyMember(request)
    client.close()
    return bytesOf(answer.kvs?.[0])
  }

  /** Each watch starts from a new reading, so a compaction or a restored backup cannot make it miss a value. */
  async *watch(request: RemoteRequest): AsyncGenerator<Uint8Array | undefined> {
    const { signal } = request
    for (let delay = FIRST_RECONNECT; !signal.aborted; delay *= 2) {
      const reading = await this.readAnyMember(request)
      const startedAt = performance.now()
      try {
        yield* this.follow(reading, signal)
      } finally {
        reading.client.close()
      }
      this.next++
      if (performance.now() - startedAt > LASTING_WATCH) delay = FIRST_RECONNECT
      // Behind a proxy that allows no stream, this becomes polling.
      delay = Math.min(delay, this.interval)
      await pause(jittered(delay, 1), signal)
    }
  }

  private get interval(): number {
    return this.options.interval ?? DEFAULT_INTERVAL
  }

  private get key(): string {
    return Buffer.from(this.options.key).toString('base64')
  }

  /** A little less than the timeout, so that the members' reasons are told, and not just that it ran out. */
  private get readingTime(): number {
    return 0.95 * (this.options.timeout ?? DEFAULT_TIMEOUT)
  }

  /** A range is linearizable, so a member that lags waits until it has the last put. */
  private range(client: EtcdClient, more: object, outer: AbortSignal, timeLeft = Infinity): Promise<RangeAnswer> {
    // Each member has its share of the time, so that frozen ones leave some for the rest.
    const timeout = Math.min(timeLeft, this.readingTime / this.endpoints.length)
    const call = (signal: AbortSignal): Promise<RangeAnswer> =>
      client
        .call<RangeAnswer>('kv/range', { key: this.key, ...more }, signal)
        .catch((thrown) => Promise.reject(new StoreError(reasonOf(thrown))))
    return bounded(call, timeout, outer)
  }

  /** Asks the members in turn. An election is no outage, so it goes round again for as long as one lasts. */
  private async readAnyMember({ signal, maxSize }: RemoteRequest): Promise<Reading> {
    const { endpoints } = this
    const deadline = performance.now() + this.readingTime
    const timeLeft = (): number => (signal.aborted ? 0 : deadline - performance.now())
    const reasons = new Map<string, string>()
    for (let delay = FIRST_RECONNECT; ; delay *= 2) {
      let isPassing = false
      for (let index = this.next, end = index + endpoints.length; index < end; index++) {
        const endpoint = endpoints[index % endpoints.length] as URL
        const client = new EtcdClient(endpoint, this.options, this.login, maxSize)
        try {
          const answer = await this.range(client, {}, signal, timeLeft())
          const revision = BigInt(answer.header.revision)
          // A leader that thaws may give one stale answer. If the next round's is old too, a backup was restored.
          if (revision < this.revision && reasons.get(endpoint.host) !== BEHIND) throw new StoreError(BEHIND)
          this.revision = revision
          this.waitsForElection = true
          this.next = index % endpoints.length
          return { client, answer }
        } catch (thrown) {
          client.close()
          const { message } = thrown as Error
          isPassing ||= message === BEHIND || (this.waitsForElection && ELECTION.test(message))
          // The last round is cut short, and would only say that time ran out.
          if (message === BEHIND || !reasons.has(endpoint.host)) reasons.set(endpoint.host, message)
          if (timeLeft() <= 0) break
        }
      }
      if (!isPassing || timeLeft() < FIRST_RECONNECT) break
      await pause(jittered(Math.min(delay, timeLeft() / 2), 0.5), signal)
    }
    if (!signal.aborted) this.waitsForElection = false
    throw failureOf(reasons)
  }

  /** Yields the value of a reading, and each later one. It ends when this member can no longer vouch for the key. */
  private async *follow({ client, answer }: Reading, signal: AbortSignal): AsyncGenerator<Uint8Array | undefined> {
    let entry = answer.kvs?.[0]
    let [isNew, isOver] = [true, false]
    // Not an AbortController, whose abort would be a tenth of the work of a put.
    let wake = (): void => {}
    const listen = async (): Promise<void> => {
      const create_request = { key: this.key, start_revision: `${BigInt(answer.header.revision) + 1n}` }
      for await (const { result } of client.stream<WatchAnswer>('watch', { create_request }, signal)) {
        if (!result || result.canceled) return
        const event = result.events?.at(-1)
        if (!event) continue
        this.revision = BigInt(event.kv.mod_revision ?? 0)
        entry = event.type === 'DELETE' ? undefined : event.kv
        isNew = true
        wake()
      }
    }
    const end = (): void => {
      isOver = true
      wake()
    }
    void listen().then(end, end)

    while (isNew || !isOver) {
      if (!isNew) {
        const timer = setTimeout(() => wake(), jittered(this.interval))
        timer.unref?.()
        await new Promise<void>((resolve) => {
          wake = resolve
        })
        clearTimeout(timer)
      }
      if (!isNew && !isOver) {
        // A frozen member's socket stays open, so silence proves nothing.
        const check = await this.range(client, { keys_only: true }, signal).catch(() => undefined)
        if (!isNew && (!check || check.kvs?.[0]?.mod_revision !== entry?.mod_revision)) return
      } else if (!isNew) return
      isNew = false
      yield bytesOf(entry)
    }
  }
}

/** A layer from a key of etcd 3.4 or later, for the `remote` option. A watcher is told of each put. */
export function fromEtcd(options: EtcdOptions): RemoteSource {
  const endpoints = reporting(fromEtcd, () => endpointsOf(options))
  const { key, optional, interval, timeout } = options
  const store = new EtcdKey(endpoints, { ...options })
  return {
    name: `etcd:${key}`,
    id: `${endpoints.map(String).sort()}`,
    optional,
    interval,
    timeout,
    read: (request) => store.read(request),
    watch: (request) => store.watch(request),
  }
}
