// A file of `remoteCache`: a short list with a checksum, which many processes may read and replace.
import { fs, paths } from '../disk/builtins.js'
import { unlessThrown } from '../disk/errors.js'
import { retryWhileInUse } from '../disk/while-in-use.js'

/** Another process, or an older release after a rollback, may refuse the newest entry. */
const KEPT_ENTRIES = 3
/** A temporary file of this age has lost its writer, since a write is given up on much sooner. In milliseconds. */
const ABANDONED = 10_000
const TEMPORARY_NAME = /-[\da-f]{16}\.(\w+\.)?json\.[\da-f-]{36}\.tmp$/

/** Describes one kind of list. Its file is `{ version, sha256, [key]: entries }`, with the newest entry first. */
export interface ListFormat<Entry> {
  readonly version: number
  readonly key: string
  isEntry(entry: Entry): boolean
  /** What two entries have in common if they differ only in their times. */
  contentOf(entry: Entry): unknown
  /** When each part of an entry was last seen. */
  timesOf(entry: Entry): number[]
}

const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto')

export const hashOf = (value: unknown): string =>
  crypto().createHash('sha256').update(JSON.stringify(value)).digest('hex')

export const isTime = (value: unknown): boolean => typeof value === 'number' && Number.isFinite(+new Date(value))

const lastTurns = new Map<string, Promise<unknown>>()

/** This process's writers of a file take turns. On Windows, the check of one would refuse the rename of another. */
async function inTurn(path: string, work: () => Promise<void>): Promise<void> {
  const turn = (lastTurns.get(path) ?? Promise.resolve()).then(work, work)
  lastTurns.set(path, turn)
  try {
    await turn
  } finally {
    if (lastTurns.get(path) === turn) lastTurns.delete(path)
  }
}

/** Removes the temporary files of writers that were killed. Another process may be doing the same. */
export async function clearAbandoned(folder: string): Promise<void> {
  const names = await fs.promises.readdir(folder).catch(() => [])
  const clear = async (path: string): Promise<void> => {
    if (Math.abs(Date.now() - (await fs.promises.stat(path)).mtimeMs) > ABANDONED) await fs.promises.rm(path)
  }
  await Promise.allSettled(
    names.filter((name) => TEMPORARY_NAME.test(name)).map((name) => clear(paths.join(folder, name))),
  )
}

export class ListFile<Entry> {
  constructor(
    readonly path: string,
    private readonly format: ListFormat<Entry>,
  ) {}

  /** Rejects with a reason to show. A file that does not exist has no entries. */
  async read(): Promise<Entry[]> {
    const { version, key, isEntry } = this.format
    const stats = await fs.promises
      .stat(this.path)
      .catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)))
    if (!stats) return []
    if (!stats.isFile()) throw new Error('it is not a file')
    const text = await fs.promises.readFile(this.path, 'utf8')
    // The parser's message would quote the file, which may hold secrets.
    const saved = unlessThrown((): Record<string, unknown> | null => JSON.parse(text))
    if (typeof saved?.version === 'number' && saved.version !== version)
      throw new Error(`its format is version ${saved.version}, and this jeson expects version ${version}`)
    const entries = saved?.[key]
    if (!Array.isArray(entries) || saved?.sha256 !== hashOf(entries) || !entries.every(isEntry))
      throw new Error('it is damaged')
    return entries
  }

  async has(entry: Entry): Promise<boolean> {
    return (await this.entries()).some((each) => this.isSame(each, entry))
  }

  async add(added: Entry): Promise<void> {
    const entries = this.newestOf([added, ...(await this.entries())])
    // The write takes a while, in which another process may put a newer entry there.
    const isOvertaken = (present: Entry): boolean =>
      !this.isSame(present, entries[0] as Entry) && this.newestOf([...entries, present])[0] === present
    await this.write(entries, isOvertaken)
  }

  async remove(isUnwanted: (entry: Entry) => boolean): Promise<void> {
    const entries = await this.entries()
    const kept = entries.filter((entry) => !isUnwanted(entry))
    if (kept.length < entries.length) await this.write(kept, (present) => !this.isSame(present, entries[0] as Entry))
  }

  /** Writes nothing if `isOvertaken` holds for the entry that is first in the file just before the rename. */
  private async write(entries: readonly Entry[], isOvertaken: (present: Entry) => boolean): Promise<void> {
    const { path } = this
    const { version, key } = this.format
    await fs.promises.mkdir(paths.dirname(path), { recursive: true, mode: 0o700 })
    const temporary = `${path}.${crypto().randomUUID()}.tmp`
    try {
      const text = JSON.stringify({ version, sha256: hashOf(entries), [key]: entries })
      await fs.promises.writeFile(temporary, text, { mode: 0o600, flag: 'wx', flush: true })
      const replace = async (): Promise<void> => {
        const [present] = await this.entries()
        if (!present || !isOvertaken(present)) await fs.promises.rename(temporary, path)
      }
      await retryWhileInUse(() => inTurn(path, replace))
    } finally {
      await fs.promises.rm(temporary, { force: true })
    }
  }

  /** For a writer, which replaces a file that is damaged. */
  private entries(): Promise<Entry[]> {
    return this.read().catch(() => [])
  }

  private isSame(one: Entry, other: Entry): boolean {
    return JSON.stringify(this.format.contentOf(one)) === JSON.stringify(this.format.contentOf(other))
  }

  /** By their times, since a slow process must not put its entry before one that another has seen since. */
  private newestOf(entries: readonly Entry[]): Entry[] {
    const now = Date.now()
    // A time to come is from a wrong clock.
    const timesOf = (entry: Entry): number[] => this.format.timesOf(entry).map((time) => (time > now ? 0 : time))
    // An entry is as old as its oldest part. Where that part is the same stale one, the newest part decides.
    const all = entries.toSorted(
      (left, right) =>
        Math.min(...timesOf(right)) - Math.min(...timesOf(left)) ||
        Math.max(...timesOf(right)) - Math.max(...timesOf(left)),
    )
    return all
      .filter((each, index) => all.findIndex((other) => this.isSame(each, other)) === index)
      .slice(0, KEPT_ENTRIES)
  }
}
