// The pairs of snapshots that `--modes` and `--remote` compare. Both sides come from the working tree.
import { didYouMean, listOf, nearest, quote } from '@jeson/core/report'
import { modesOf } from '@jeson/loader/node'
import { DEFAULT_MODE, type LoadOptions } from '@jeson/loader/pipeline'
import { type Flags, UsageError } from '../arguments.js'
import { withLiveSources, withRemoteFiles } from '../remote-files.js'
import { inEveryMode, labelsOf, type Run } from '../runs.js'
import { tell } from '../terminal.js'
import { snapshotOf } from './snapshot.js'
import type { Snapshot } from './snapshot-types.js'

/** One config in one mode, before and after. */
export interface Pair {
  readonly name: string
  readonly mode: string
  readonly before: Snapshot
  readonly after: Snapshot
  /** The paths, in JSON, whose values differ from one process to the next, as with `.default(Date.now())`. */
  readonly unsteady?: ReadonlySet<string>
  /** Set if only one side has this config. */
  readonly status?: 'new' | 'deleted' | undefined
}

/** As under `check --files-only`, `NODE_ENV` has no say. */
export const runsOf = (options: LoadOptions, { all }: Flags, modes?: string[]): Run[] =>
  all ? inEveryMode(options, modes) : [{ options: { ...options, mode: options.mode ?? DEFAULT_MODE } }]

export function betweenModes(configs: readonly LoadOptions[], given: string): Promise<Pair[]> {
  const modes = given.split(',').map((each) => each.trim())
  if (modes.length !== 2 || modes.includes('')) throw new UsageError('--modes takes two, as in staging,production.')
  // A mode with no file is the base alone, which a typo would be too.
  const known = [...new Set([DEFAULT_MODE, ...configs.flatMap((options) => modesOf(options))])]
  for (const mode of modes.filter((each) => !known.includes(each))) {
    const meant = nearest(mode, known)
    const message = `no file is for the mode ${quote(mode)}.`
    if (meant) throw new UsageError(message + didYouMean(meant))
    tell('note', `${message} There are ${listOf(known)}.`)
  }
  const labels = labelsOf(configs)
  return Promise.all(
    configs.map(async (options, index) => {
      const [before, after] = await Promise.all(modes.map((mode) => snapshotOf({ options: { ...options, mode } })))
      return { name: labels[index], mode: modes[1], before, after } as Pair
    }),
  )
}

export function againstPublished(configs: readonly LoadOptions[], flags: Flags): Promise<Pair[]> {
  const withSources = configs.filter(({ remote }) => remote?.length)
  if (withSources.length === 0) throw new UsageError('--remote needs a definition that has remote sources.')
  const proposed = withRemoteFiles(withSources, { ...flags, 'files-only': true })
  const labels = labelsOf(withSources)
  return Promise.all(
    withSources.flatMap((options, index) => {
      // Each source is read once, so that a push meanwhile does not show as a change.
      const published = withLiveSources(options)
      const count = flags.remote?.length ?? 0
      const remote = [...(proposed[index]?.remote?.slice(0, count) ?? []), ...(published.remote?.slice(count) ?? [])]
      return runsOf(published, flags).map(async (run) => ({
        name: labels[index] as string,
        mode: run.options.mode as string,
        before: await snapshotOf(run),
        after: await snapshotOf({ ...run, options: { ...run.options, remote } }),
      }))
    }),
  )
}
