// The pairs of snapshots that `--base` compares: each config of a git revision, and the same one in the working tree.
import path from 'node:path'
import { modesOf, realPathOf } from '@jeson/loader/node'
import type { LoadOptions } from '@jeson/loader/pipeline'
import type { Flags } from '../arguments.js'
import { labelsOf, type Run, shortPath } from '../runs.js'
import { isWithin, nameOf } from '../targets.js'
import { compare } from './compare.js'
import { OldProcess } from './old-process.js'
import { OldTree } from './old-tree.js'
import { type Pair, runsOf } from './sides.js'
import { emptySnapshot, snapshotOf } from './snapshot.js'
import type { Snapshot } from './snapshot-types.js'
import type { OldConfig } from './tasks.js'

interface Match {
  readonly options?: LoadOptions | undefined
  readonly old?: OldConfig | undefined
}

const folderOf = ({ cwd = '' }: LoadOptions): string => realPathOf(path.resolve(`${cwd}`))

/** A service is still the same one with a new name, or in a new folder. */
function matches(configs: readonly LoadOptions[], listed: readonly OldConfig[]): Match[] {
  const paired = new Map<LoadOptions, OldConfig>()
  const hasFolder = (options: LoadOptions, old: OldConfig): boolean => folderOf(options) === old.cwd
  const hasName = (options: LoadOptions, old: OldConfig): boolean => nameOf(options) === old.name
  const unpaired = (): OldConfig[] => listed.filter((old) => ![...paired.values()].includes(old))
  const pairBy = (isSame: typeof hasName): void => {
    for (const options of configs) {
      const old = paired.has(options) ? undefined : unpaired().find((each) => isSame(options, each))
      if (old) paired.set(options, old)
    }
  }
  pairBy((options, old) => hasFolder(options, old) && hasName(options, old))
  pairBy((options, old) => options.name !== undefined && hasName(options, old))
  pairBy(hasFolder)
  // A definition file that does not load stands for every config in its folder.
  const failedAround = (options: LoadOptions): OldConfig | undefined =>
    listed.find(({ errors, cwd }) => errors && isWithin(cwd, folderOf(options)))
  for (const options of configs) {
    const failed = paired.has(options) ? undefined : failedAround(options)
    if (failed) paired.set(options, failed)
  }
  return [...configs.map((options) => ({ options, old: paired.get(options) })), ...unpaired().map((old) => ({ old }))]
}

/** Starts on the revision at once, so that it loads while the working tree's definitions do. */
export class Revision {
  private readonly tree: OldTree
  private readonly first: OldProcess
  private second: OldProcess | undefined

  constructor(
    revision: string,
    private readonly flags: Flags,
  ) {
    this.tree = new OldTree(path.resolve(flags.cwd ?? ''), revision)
    this.first = new OldProcess(this.tree, flags)
  }

  /** `failed` are the working tree's definition files that do not load. Their services are not deleted. */
  async pairs(configs: readonly LoadOptions[], failed: readonly string[]): Promise<Pair[]> {
    const listed = await this.first.configs
    const isDeleted = ({ cwd }: OldConfig): boolean => !failed.some((file) => isWithin(path.dirname(file), cwd))
    const all = matches(configs, listed).filter(
      ({ options, old }) => options || (this.flags.all && old && isDeleted(old)),
    )
    const labels = labelsOf(all.map(({ options, old }) => options ?? (old as OldConfig)))
    const pairs = all.flatMap(({ options, old }, index) => {
      const modes = [...new Set([...(options ? modesOf(options) : []), ...(old?.modes ?? [])])].sort()
      return runsOf(options ?? {}, this.flags, modes).map(async (run): Promise<Pair> => {
        const oldIndex = listed.indexOf(old as OldConfig)
        const [before, after] = await Promise.all([
          old && this.first.snapshot(oldIndex, run),
          options && snapshotOf(run),
        ])
        return {
          name: labels[index] as string,
          mode: run.options.mode as string,
          status: !after ? 'deleted' : !before ? 'new' : undefined,
          before: before ?? emptySnapshot(),
          after: after ?? emptySnapshot(),
          unsteady: before && after ? await this.unsteady(oldIndex, run, before, after) : new Set(),
        }
      })
    })
    // Without a definition, a config is only a guess at files that neither side may have.
    return (await Promise.all(pairs)).filter(({ status, before }) => status !== 'deleted' || before.files.length > 0)
  }

  /** Only a second process can tell a changed default from one such as `process.pid`. */
  private async unsteady(index: number, run: Run, before: Snapshot, after: Snapshot): Promise<Set<string>> {
    if (!compare(before, after).some(({ kind, cause }) => kind === 'changed' && !cause.at)) return new Set()
    this.second ??= new OldProcess(this.tree, this.flags)
    const again = (await this.second.snapshot(index, run)) ?? before
    const differing = compare(before, again).filter(({ kind }) => kind === 'changed')
    return new Set(differing.map(({ path }) => JSON.stringify(path)))
  }

  /** The builds of changed packages that the old side had to take from the working tree. */
  async staleBuilds(pairs: readonly Pair[]): Promise<string[]> {
    if (this.tree.staleBuilds.length === 0) return []
    const used = [...(await this.first.imports()), ...pairs.flatMap(({ before }) => before.files)]
    return this.tree
      .asInWorkingTree(this.tree.staleBuilds)
      .filter((build) => used.some((file) => isWithin(build, file)))
      .map(shortPath)
  }

  close(): void {
    this.first.stop()
    this.second?.stop()
  }
}
