// The pairs of snapshots that `--base` compares: each config of a git revision, and the same one in the working tree.
import fs from 'node:fs'
import path from 'node:path'
import { JesonError } from '@jeson/core'
import { isContainer, mapParts } from '@jeson/core/values'
import { modesOf, realPathOf } from '@jeson/loader/node'
import type { LoadOptions } from '@jeson/loader/pipeline'
import { Runner } from '@jeson/project'
import type { Flags } from '../arguments.js'
import { labelsOf, shortPath } from '../runs.js'
import { nameOf } from '../targets.js'
import { OldTree } from './old-tree.js'
import { type Pair, runsOf } from './sides.js'
import { emptySnapshot, type Snapshot, snapshotOf } from './snapshot.js'
import type { DiffTasks, OldConfig } from './tasks.js'

const TIMEOUT_SECONDS = 60

interface Match {
  readonly options?: LoadOptions | undefined
  readonly old?: OldConfig | undefined
}

const folderOf = ({ cwd = '' }: LoadOptions): string => realPathOf(path.resolve(`${cwd}`))

const isWithin = (folder: string, inner: string): boolean => `${inner}${path.sep}`.startsWith(folder + path.sep)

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

function diagnosticsOf(error: unknown): JesonError['diagnostics'] {
  if (error instanceof JesonError) return error.diagnostics
  throw error
}

/** Starts on the revision at once, so that it loads while the working tree's definitions do. */
export class Revision {
  private readonly tree: OldTree
  private readonly runner: Runner<DiffTasks>
  private readonly listed: Promise<OldConfig[]>

  constructor(
    revision: string,
    private readonly flags: Flags,
  ) {
    const tree = new OldTree(path.resolve(flags.cwd ?? ''), revision)
    const inCopy = (given: string | undefined): string | undefined => given && tree.pathOf(given)
    const cwd = tree.pathOf('')
    fs.mkdirSync(cwd, { recursive: true })
    this.tree = tree
    this.runner = new Runner(path.join(cwd, 'package.json'), {
      taskModule: new URL('./diff-tasks.js', import.meta.url),
      timeout: TIMEOUT_SECONDS,
      cwd,
      onOutput() {},
    })
    const paths = { cwd: inCopy(flags.cwd), config: inCopy(flags.config), schema: inCopy(flags.schema) }
    const file = flags.file?.map((each) => tree.pathOf(each))
    this.listed = this.runner
      .run('list', { ...flags, ...paths, file, host: inCopy(flags.host) } as Flags)
      .catch((error) => [{ cwd: tree.copy, modes: [], errors: diagnosticsOf(error) }])
      .then((listed) => this.asInWorkingTree(listed))
  }

  /** A path in an error or a value, such as a default made from `import.meta.dirname`, is no change. */
  private asInWorkingTree<Value>(value: Value): Value {
    const { copy, root } = this.tree
    // A value is held as JSON or as Node prints it, and both double a backslash.
    const doubled = (text: string): string => text.replaceAll('\\', '\\\\')
    if (typeof value === 'string')
      return value.replaceAll(copy, () => root).replaceAll(doubled(copy), () => doubled(root)) as Value
    return isContainer(value) ? (mapParts(value, (part) => this.asInWorkingTree(part)) as Value) : value
  }

  /** `failed` are the working tree's definition files that do not load. Their services are not deleted. */
  async pairs(configs: readonly LoadOptions[], failed: readonly string[]): Promise<Pair[]> {
    const listed = await this.listed
    const isDeleted = ({ cwd }: OldConfig): boolean => !failed.some((file) => isWithin(path.dirname(file), cwd))
    const all = matches(configs, listed).filter(
      ({ options, old }) => options || (this.flags.all && old && isDeleted(old)),
    )
    const labels = labelsOf(all.map(({ options, old }) => options ?? (old as OldConfig)))
    const pairs = all.flatMap(({ options, old }, index) => {
      const modes = [...new Set([...(options ? modesOf(options) : []), ...(old?.modes ?? [])])].sort()
      return runsOf(options ?? {}, this.flags, modes).map(async (run): Promise<Pair> => {
        const mode = run.options.mode as string
        const [before, after] = await Promise.all([
          old && this.snapshot(old, listed.indexOf(old), mode, run.mayBeIncomplete ?? false),
          options && snapshotOf(run),
        ])
        const status = !after ? 'deleted' : !before ? 'new' : undefined
        const name = labels[index] as string
        return { name, mode, status, before: before ?? emptySnapshot(), after: after ?? emptySnapshot() }
      })
    })
    // Without a definition, a config is only a guess at files that neither side may have.
    return (await Promise.all(pairs)).filter(({ status, before }) => status !== 'deleted' || before.files.length > 0)
  }

  /** Gives nothing if the revision has no base file. */
  private async snapshot(old: OldConfig, index: number, mode: string, mayBeIncomplete: boolean) {
    if (old.errors) return emptySnapshot(old.errors)
    const snapshot: Snapshot = await this.runner
      .run('snapshot', { index, mode, mayBeIncomplete })
      .catch((error) => emptySnapshot(diagnosticsOf(error)))
    const isAbsent =
      snapshot.errors.length > 0 && snapshot.errors.every(({ code, line }) => code === 'not-found' && !line)
    return isAbsent ? undefined : this.asInWorkingTree(snapshot)
  }

  /** The builds of changed packages that the old side had to take from the working tree. */
  async staleBuilds(pairs: readonly Pair[]): Promise<string[]> {
    if (this.tree.staleBuilds.length === 0) return []
    const imports = this.asInWorkingTree(await this.runner.run('imports').catch(() => []))
    const used = [...imports, ...pairs.flatMap(({ before }) => before.files)]
    return this.asInWorkingTree(this.tree.staleBuilds)
      .filter((build) => used.some((file) => isWithin(build, file)))
      .map(shortPath)
  }

  close(): void {
    this.runner.stop()
  }
}
