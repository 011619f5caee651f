// `remoteCache` on disk: one file of accepted sets for each list of sources. See docs/remote.md for its format.
import type { CachedReading, CachedSet, OpenCache, Revert } from '../../platform/remote-cache.js'
import { paths } from '../disk/builtins.js'
import { toPath } from '../disk/file-url.js'
import { clearAbandoned, hashOf, isTime, ListFile, type ListFormat } from './list-file.js'
import { SourceFiles } from './source-files.js'

const isReading = (reading: CachedReading | null): boolean =>
  reading === null || (isTime(reading.seenAt) && reading.texts.every(({ text }) => typeof text === 'string'))

const timesOf = (set: CachedSet): number[] => set.flatMap((reading) => reading?.seenAt ?? [])

const FORMAT_2: ListFormat<CachedSet> = {
  version: 2,
  key: 'sets',
  isEntry: (set) => Array.isArray(set) && set.every(isReading),
  contentOf: (set) => set.map((reading) => reading?.texts),
  timesOf,
}

const REVERTS: ListFormat<Revert> = {
  version: 2,
  key: 'reverts',
  isEntry: (revert) => isTime(revert?.revertedAt) && Array.isArray(revert.texts),
  contentOf: ({ texts }) => texts,
  timesOf: ({ revertedAt }) => [revertedAt],
}

const textIn = (set: CachedSet, name: string): string | null =>
  set.flatMap((reading) => reading?.texts ?? []).find((each) => each.name === name)?.text ?? null

function hasTextsOf(set: CachedSet, revert: Revert): boolean {
  const remote = revert.texts.filter(({ kind }) => kind === 'remote')
  return remote.length > 0 && remote.every(({ name, text }) => textIn(set, name) === text)
}

/** Whether a process of release 0.3 has accepted a text since the last set was written. */
function isAhead(set: CachedSet | undefined, newest: CachedSet | undefined): boolean {
  const textsOf = ({ texts }: CachedReading): string => JSON.stringify(texts.map(({ text }) => text))
  return (set ?? []).some((reading, index) => {
    const known = newest?.[index]
    return reading && (!newest || (known && reading.seenAt > known.seenAt && textsOf(reading) !== textsOf(known)))
  })
}

export const openCache: OpenCache = (sources, { remoteCache, cwd = '', name = 'app' }) => {
  if (remoteCache === undefined) return undefined
  const folder = paths.resolve(toPath(cwd), toPath(remoteCache))
  const stem = paths.join(folder, name)
  const hash = hashOf(sources.map((source) => [source.name, source.id ?? null])).slice(0, 16)
  const file = new ListFile(`${stem}-${hash}.sets.json`, FORMAT_2)
  const reverts = new ListFile(`${stem}-${hash}.reverts.json`, REVERTS)
  const sourceFiles = new SourceFiles(sources, stem)
  return {
    path: file.path,
    reverts: {
      path: reverts.path,
      read: () => reverts.read(),
      add: (revert) => reverts.add(revert),
      async remove(isOver) {
        const over = (await reverts.read().catch(() => [])).filter(isOver)
        if (over.length === 0) return
        // Nothing would keep a later start from falling back to such a set.
        await file.remove((set) => over.some((revert) => hasTextsOf(set, revert)))
        // Left in format 1 alone, such a text would pass for one that release 0.3 has accepted since.
        const kept = await file.read().catch(() => [])
        await sourceFiles.remove(
          (name, text) =>
            over.some(({ texts }) => texts.some((each) => each.name === name && each.text === text)) &&
            !kept.some((set) => textIn(set, name) === text),
        )
        await reverts.remove(isOver)
      },
    },
    async read(onError) {
      // In the opposite order to a write, so that a write of this release never looks like one of release 0.3.
      const loose = await sourceFiles.read(onError)
      const sets = await file.read().catch((thrown) => onError(file.path, thrown) ?? [])
      const ahead = loose.filter((set) => isAhead(set, sets[0])).map((readings) => ({ readings, isFormat1: true }))
      return [...ahead, ...sets.map((readings) => ({ readings }))]
    },
    async add(set, { onlyIfAbsent }) {
      await clearAbandoned(folder)
      if (onlyIfAbsent && (await file.has(set))) return
      await file.add(set)
      await sourceFiles.add(set)
    },
  }
}
