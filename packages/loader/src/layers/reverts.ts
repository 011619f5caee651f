// The texts that an app has reverted, which stay refused until they change.
import { type Problem, placeAt, Refusal } from '@jeson/core/report'
import type { FileSystem } from '../platform/file-system.js'
import type { Revert, RevertedText } from '../platform/remote-cache.js'
import type { InputText, Sources } from './merge-layers.js'

/** The names of the texts in which two loads differ. There are none if only the host made a change. */
export function changedTexts(previous: Sources, next: Sources): string[] {
  const [before, after] = [previous.texts(), next.texts()]
  return [...new Map([...before, ...after]).keys()].filter((name) => before.get(name)?.text !== after.get(name)?.text)
}

/** Describes the step back from `current` to `previous`. Only the texts in `names` are to blame. */
export function revertOf(reason: string, names: readonly string[], current: Sources, previous: Sources): Revert {
  const [now, before] = [current.texts(), previous.texts()]
  const texts = names.flatMap((name): RevertedText[] => {
    const [text, earlier] = [now.get(name)?.text ?? null, before.get(name)?.text ?? null]
    const kind = (now.get(name) ?? before.get(name))?.kind
    return kind && text !== earlier ? [{ name, kind, text, earlier }] : []
  })
  return { reason, revertedAt: Date.now(), texts }
}

/** It takes all of them, since a change to any one may be what mends the config. */
export const stillHolds = ({ texts }: Revert, present: ReadonlyMap<string, InputText>): boolean =>
  texts.length > 0 && texts.every(({ name, text }) => (present.get(name)?.text ?? null) === text)

export function problemsOfRevert(
  { reason, revertedAt, texts }: Revert,
  present: ReadonlyMap<string, InputText>,
): Problem[] {
  const message = `this was reverted at ${new Date(revertedAt).toISOString()}, and stays refused until it changes. The reason: ${reason}`
  return texts.map(({ name }) => ({ code: 'reverted', message, at: present.get(name)?.place ?? placeAt(name) }))
}

export function refuseReverted(reverts: readonly Revert[], sources: Sources): void {
  const present = sources.texts()
  const revert = reverts.find((each) => stillHolds(each, present))
  if (revert) throw new Refusal(problemsOfRevert(revert, present))
}

/** The part that can outlast the process. A variable's text is never stored, and a deleted file's place is not known. */
export const storablePart = (revert: Revert): Revert => ({
  ...revert,
  texts: revert.texts.filter(({ kind, text }) => kind === 'remote' || (kind === 'file' && text !== null)),
})

/** Shows a load the reverted files as they were before, and leaves out those that were new. */
export function withEarlierFiles(fileSystem: FileSystem, { texts }: Revert): FileSystem {
  const earlier = new Map(texts.filter(({ kind }) => kind === 'file').map((each) => [each.name, each.earlier]))
  return {
    ...fileSystem,
    discover: (mode, warnings) =>
      fileSystem.discover(mode, warnings).flatMap((file) => {
        const text = earlier.get(typeof file === 'string' ? fileSystem.open(file).source.name : file.name)
        return text === null ? [] : [typeof file === 'string' || text === undefined ? file : { ...file, text }]
      }),
    open(path, namedAt) {
      const file = fileSystem.open(path, namedAt)
      const text = earlier.get(file.source.name)
      return typeof text === 'string' ? { ...file, read: () => text } : file
    },
  }
}
