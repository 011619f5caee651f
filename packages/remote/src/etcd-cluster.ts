// Gets a reading from the members of an etcd cluster, through elections, silence and disagreement.
import { bounded, DEFAULT_TIMEOUT, jittered, pause, type StoreRequest } from '@jeson/loader/pipeline'
import { type EtcdAccess, EtcdClient, type Member } from './etcd-client.js'
import { type Answer, agreeingWith, baselineOf, bestOf, isOlder, isSame } from './etcd-history.js'
import { isCompacted, isSameIn, type KeyRange, readKeys, type Snapshot } from './etcd-keys.js'
import { reasonOf, type SourceOptions, StoreError } from './source-options.js'

/** A member's answer, and the connection that it came by. */
export interface Reading extends Answer {
  readonly client: EtcdClient
}

/** In milliseconds. */
export const FIRST_RECONNECT = 250

/** What the members say while they elect a leader. Until they miss the old one, they say nothing. */
const ELECTION = /etcdserver: (no leader|leader changed|request timed out)|no answer within/

function failureOf(reasonsByHost: ReadonlyMap<string, string>): StoreError {
  const hostsOf = (reason: string): string[] =>
    [...reasonsByHost].flatMap(([host, its]) => (its === reason ? host : []))
  const reasons = [...new Set(reasonsByHost.values())]
  return new StoreError(reasons.map((reason) => `${reason}, at ${hostsOf(reason).join(', ')}`).join('; '))
}

export class EtcdCluster {
  /** What the source last gave, at a revision when the keys were so. */
  held: Snapshot | undefined
  /** In the order in which they are asked. */
  private members: Member[]
  private checks = 0
  /** A cluster that stays without a leader is asked once in each retry, and is not waited for again. */
  private waitsForElection = true

  constructor(
    endpoints: readonly URL[],
    readonly range: KeyRange,
    private readonly options: SourceOptions & EtcdAccess,
  ) {
    this.members = endpoints.map((endpoint) => ({ endpoint }))
    // Each process starts with another member, so that a fleet is spread over them.
    this.startAt(Math.floor(Math.random() * endpoints.length))
  }

  /** The caller closes the reading's client. With `isInDoubt`, one member's word that nothing changed is not enough. */
  async read(request: StoreRequest, isInDoubt = request.isReload): Promise<Reading> {
    const { held } = this
    const readings = new Map<Member, Reading>()
    const best = await this.askMembers(readings, request, isInDoubt).catch((thrown) => {
      for (const { client } of readings.values()) client.close()
      throw thrown
    })
    for (const { client } of readings.values()) if (client !== best.client) client.close()
    const agreeing = agreeingWith(best, [...readings.values()])
    const witnesses = this.isMajority(agreeing) ? agreeing : held && isSame(best, held) ? [held] : []
    this.held = { clusterId: best.clusterId, entries: best.entries, revision: baselineOf(best, witnesses) }
    const { member } = best.client
    this.startAt(this.members.indexOf(member))
    this.waitsForElection = true
    if (held && best.isOlder && !isSameIn('value', best.entries, held.entries))
      request.warn?.(`etcd has gone back to older data at ${member.endpoint.host}, and no member answers with newer.`)
    return best
  }

  /**
   * Whether a watch on `client` has missed nothing. The members take turns to say, since its own may have split off. If
   * another cannot be read, its own is asked.
   */
  async isCurrent(client: EtcdClient, snapshot: Snapshot, signal: AbortSignal): Promise<boolean> {
    const member = this.members[++this.checks % this.members.length] as Member
    const check = (asked: EtcdClient): Promise<Snapshot | undefined> =>
      this.inTime(asked, (inner) => readKeys(asked, this.range, inner, { keys_only: true }), signal).catch(
        () => undefined,
      )
    let present: Snapshot | undefined
    if (member !== client.member) {
      const other = new EtcdClient(member, this.options, client.maxSize)
      present = await check(other)
      other.close()
    }
    present ??= await check(client)
    return present !== undefined && isSameIn('mod_revision', present.entries, snapshot.entries)
  }

  startAt(index: number): void {
    this.members = [...this.members.slice(index), ...this.members.slice(0, index)]
  }

  private isMajority(answers: readonly Answer[]): boolean {
    return answers.length > this.members.length / 2
  }

  /** A little less than the timeout, so that the members' reasons are told, and not just that it ran out. */
  private get readingTime(): number {
    return 0.95 * (this.options.timeout ?? DEFAULT_TIMEOUT)
  }

  /** Each member has its share of the time, so that frozen ones leave some for the rest. */
  private async inTime<Result>(
    client: EtcdClient,
    work: (signal: AbortSignal) => Promise<Result>,
    outer: AbortSignal,
    timeLeft = Infinity,
  ): Promise<Result> {
    const timeout = Math.min(timeLeft, this.readingTime / this.members.length)
    const attempts = new AbortController()
    const attempt = (): Promise<Result> =>
      work(attempts.signal).catch((thrown) => Promise.reject(new StoreError(reasonOf(thrown))))
    // A restored member does not refuse a token from after its backup: it waits, silently, to catch up with it.
    const attemptWithNewToken = async (): Promise<Result> => {
      await pause(timeout / 2, attempts.signal)
      attempts.signal.throwIfAborted()
      client.member.token = undefined
      return attempt()
    }
    const race = (): Promise<Result> =>
      client.member.token ? Promise.race([attempt(), attemptWithNewToken()]) : attempt()
    return bounded(race, timeout, outer).finally(() => attempts.abort())
  }

  private async ask(client: EtcdClient, signal: AbortSignal): Promise<Reading> {
    const { held, range } = this
    const snapshot = await readKeys(client, range, signal)
    const readPast = (): Promise<Snapshot['entries'] | undefined> =>
      readKeys(client, range, signal, { keys_only: true, revision: `${held?.revision}` }).then(
        ({ entries }) => entries,
        (thrown) => (isCompacted(thrown) ? undefined : Promise.reject(thrown)),
      )
    return { ...snapshot, client, isOlder: held !== undefined && (await isOlder(snapshot, held, readPast)) }
  }

  /**
   * Asks the members in turn, until one says that nothing changed or most agree on a change. Failing that, it takes the
   * best answer of the round. An older one is the last resort: as with no answer, it first waits out any election.
   */
  private async askMembers(
    readings: Map<Member, Reading>,
    { signal, maxSize }: StoreRequest,
    isInDoubt: boolean | undefined,
  ): Promise<Reading> {
    const { held } = this
    const deadline = performance.now() + this.readingTime
    const timeLeft = (): number => (signal.aborted ? 0 : deadline - performance.now())
    const best = (): Reading | undefined => bestOf([...readings.values()], held)
    const isSettled = (answer: Answer): boolean =>
      (!isInDoubt && held !== undefined && isSame(answer, held)) ||
      (!answer.isOlder && this.isMajority(agreeingWith(answer, [...readings.values()])))
    const reasons = new Map<string, string>()
    for (let delay = FIRST_RECONNECT; ; delay *= 2) {
      let isPassing = false
      // Those that have answered go first, since silent ones may use up the time.
      for (const member of new Set([...readings.keys(), ...this.members])) {
        const earlier = readings.get(member)
        const client = earlier?.client ?? new EtcdClient(member, this.options, maxSize)
        try {
          const reading = await this.inTime(client, (inner) => this.ask(client, inner), signal, timeLeft())
          readings.set(member, reading)
          if (isSettled(reading)) return best() as Reading
          // A leader that thaws may give one stale answer, so each is asked twice.
          isPassing ||= !earlier
        } catch (thrown) {
          client.close()
          readings.delete(member)
          const { message } = thrown as Error
          isPassing ||= this.waitsForElection && ELECTION.test(message)
          // The last round is cut short, and would only say that time ran out.
          if (!reasons.has(member.endpoint.host)) reasons.set(member.endpoint.host, message)
          if (timeLeft() <= 0) break
        }
      }
      if (best()?.isOlder === false || !isPassing || timeLeft() < FIRST_RECONNECT) break
      await pause(jittered(Math.min(delay, timeLeft() / 2), 0.5), signal)
    }
    // A reading that was called off has not heard all members, and must not go back.
    signal.throwIfAborted()
    this.waitsForElection = false
    return best() ?? Promise.reject(failureOf(reasons))
  }
}
