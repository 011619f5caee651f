// Format 1 of `remoteCache`, with one file for each source. It is all that release 0.3 reads and writes.
import type { RemoteSource } from '../../contracts/remote-source.js'
import type { CachedReading, CachedSet } from '../../platform/remote-cache.js'
import { hashOf, isTime, ListFile, type ListFormat } from './list-file.js'

interface Entry {
  /** It is `null` if an optional source had none. */
  readonly text: string | null
  readonly format?: string | undefined
  readonly seenAt: number
}

const FORMAT_1: ListFormat<Entry> = {
  version: 1,
  key: 'texts',
  isEntry: (entry) => (typeof entry?.text === 'string' || entry?.text === null) && isTime(entry.seenAt),
  contentOf: ({ text }) => text,
  timesOf: ({ seenAt }) => [seenAt],
}

export class SourceFiles {
  /** `stem` is the folder and the app's name, with which the path of each file starts. */
  constructor(
    private readonly sources: readonly RemoteSource[],
    private readonly stem: string,
  ) {}

  /** The sets as they stood at each time that a file has, the newest first. */
  async read(onError: (path: string, thrown: unknown) => void): Promise<CachedSet[]> {
    const entriesIn = (file: ListFile<Entry>): Promise<Entry[]> =>
      file.read().catch((thrown) => onError(file.path, thrown) ?? [])
    const histories = await Promise.all(
      this.sources.map(async ({ name, id, formerId }: RemoteSource & { formerId?: string }) => {
        const own = await entriesIn(this.fileOf(name, id))
        // Release 0.3 left a URL's login out of its id.
        const entries = own.length === 0 && formerId ? await entriesIn(this.fileOf(name, formerId)) : own
        return entries.map(
          ({ text, format, seenAt }): CachedReading => ({
            texts: text === null ? [] : [{ name, text, format }],
            seenAt,
          }),
        )
      }),
    )
    const times = new Set(histories.flat().map(({ seenAt }) => seenAt))
    return [...times]
      .sort((left, right) => right - left)
      .map((time) => histories.map((history) => history.find(({ seenAt }) => seenAt <= time) ?? history.at(-1) ?? null))
  }

  /** Keeps the files current, for a rollback to release 0.3 and for a start with another list of sources. */
  async add(set: CachedSet): Promise<void> {
    const writes = this.sources.map(({ name, id }, index) => {
      const reading = set[index]
      // The texts under a prefix have names of their own, for which this format has no place.
      if (!reading || reading.texts.some((text) => text.name !== name)) return undefined
      const [first] = reading.texts
      return this.fileOf(name, id).add({ text: first?.text ?? null, format: first?.format, seenAt: reading.seenAt })
    })
    await Promise.all(writes)
  }

  async remove(isUnwanted: (name: string, text: string | null) => boolean): Promise<void> {
    await Promise.all(
      this.sources.map(({ name, id }) => this.fileOf(name, id).remove(({ text }) => isUnwanted(name, text))),
    )
  }

  private fileOf(name: string, id: string | undefined): ListFile<Entry> {
    return new ListFile(`${this.stem}-${hashOf([name, id ?? null]).slice(0, 16)}.json`, FORMAT_1)
  }
}
