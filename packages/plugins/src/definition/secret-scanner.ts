// Lists every file that a definition reads in any mode, and finds the secrets that are written in one.
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { type Place, unlessRefused, wholeOf } from '@jeson/core/report'
import { Discovery, Disk, dotenvNames, fileSystemOf, modesOf } from '@jeson/loader/node'
import {
  DEFAULT_MODE,
  FILES_ONLY,
  hasSecretBeneath,
  isSecretShape,
  type LoadOptions,
  type Outcome,
  type ParseCache,
  type PartialLoad,
  Redactor,
  readAndParse,
  runPipeline,
  Secrets,
  withoutVariables,
} from '@jeson/loader/pipeline'
import { identityOf, recordingOpens } from '@jeson/project'
import { shapeOf } from '@jeson/schema/validation'

const EXPOSED = 'the schema marks this as a secret, and anybody can read a browser bundle. Keep it on the server.'
const UNCHECKED = 'this file may hold a secret, and cannot be checked for one until the config loads.'

const exposed = (load: PartialLoad, places: readonly Place[]): Diagnostic[] =>
  new Redactor(load).diagnostics(places.map((at) => ({ code: 'bundled-secret', message: EXPOSED, at })))

interface Run {
  readonly outcome: Outcome
  /** The identities of the files that it opened. */
  readonly opened: ReadonlySet<string>
}

const modesFor = (definition: LoadOptions): string[] => [
  ...new Set([definition.mode ?? 'production', DEFAULT_MODE, ...modesOf(definition)]),
]

/** A scanner reads the disk once, when it is made. Once `isCurrent` is false, a new one is needed. */
export class SecretScanner {
  private readonly disk: Disk
  private readonly modes: readonly string[]
  private readonly variants: readonly LoadOptions[]
  /** The schema is run only when a file is bound for a browser. */
  private runs: Promise<Run[]> | undefined

  constructor(private readonly definition: LoadOptions) {
    this.disk = new Disk(definition.cwd as string, definition.maxSize)
    this.modes = modesFor(definition)
    this.variants = this.modes.flatMap((mode) =>
      [false, true].map((local) => ({ ...withoutVariables(definition), mode, local })),
    )
    const cache: ParseCache = new Map()
    for (const options of this.variants) {
      const fileSystem = fileSystemOf(this.disk, new Discovery(options))
      unlessRefused(() => readAndParse(fileSystem.discover(options.mode as string, []), fileSystem, options, cache))
    }
  }

  isCurrent(): boolean {
    return this.disk.isCurrent() && `${modesFor(this.definition)}` === `${this.modes}`
  }

  /** All that was looked at, and the files among it that are read. */
  paths(): { dependencies: string[]; folders: string[]; read: string[] } {
    const states = [...this.disk.states]
    return {
      dependencies: states.flatMap(([file, { kind }]) => (kind === 'file' || kind === 'absent' ? file : [])),
      folders: states.flatMap(([folder, { listing }]) => (listing ? folder : [])),
      read: [...states.flatMap(([file, { bytes }]) => (bytes ? file : [])), ...this.dotenvFiles()],
    }
  }

  /** An error for each secret in a file, or one that says that the file cannot be checked. */
  async scan(file: string): Promise<Diagnostic[]> {
    const shape = shapeOf(this.definition.schema)
    if (!isSecretShape(shape) && !hasSecretBeneath(shape)) return []
    const identity = identityOf(file)
    const dotenv = this.dotenvFiles().find((each) => identityOf(each) === identity)
    this.runs ??= Promise.all(this.variants.map((options) => this.run(options, this.disk)))
    const runs = dotenv ? await this.runsWith(dotenv) : (await this.runs).filter(({ opened }) => opened.has(identity))
    const loads = runs.flatMap(({ outcome: { load } }) => (load.resolution ? load : []))
    if (runs.length > 0 && loads.length === 0) {
      const at = wholeOf(this.disk.sourceOf(file))
      const own = new Redactor().diagnostics([{ code: 'bundled-secret', message: UNCHECKED, at }])
      return [...(runs[0]?.outcome.error?.diagnostics ?? []), ...own]
    }
    return loads.flatMap((load) => {
      const { literals, dotenvLines } = new Secrets(load)
      const places = [...literals, ...dotenvLines.map((source) => wholeOf(source))]
      return exposed(
        load,
        places.filter(({ source }) => identityOf(source.file as string) === identity),
      )
    })
  }

  private async run(options: LoadOptions, disk: Disk): Promise<Run> {
    const opened = new Set<string>()
    const fileSystem = recordingOpens(fileSystemOf(disk, new Discovery(options)), opened)
    const filesOnly = options.dotenv ? undefined : FILES_ONLY
    return { outcome: await runPipeline(options, (read) => read(fileSystem), { filesOnly, isKeyless: true }), opened }
  }

  /** Loads with one `.env` file as the only source of variables, so that no other overrides a line of it. */
  private runsWith(file: string): Promise<Run[]> {
    const disk = new Disk(this.definition.cwd as string, this.definition.maxSize)
    const options = { ...withoutVariables(this.definition), dotenv: { files: [file], expand: false }, local: true }
    return Promise.all(this.modes.map((mode) => this.run({ ...options, mode }, disk)))
  }

  /** The `.env` files are only listed here. One is read if it turns up in a bundle. */
  private dotenvFiles(): string[] {
    const { dotenv } = this.definition
    if (!dotenv) return []
    const discovery = new Discovery(this.definition)
    const disk = new Disk(discovery.cwd)
    const folders = [discovery.cwd]
    if (!this.definition.files)
      unlessRefused(() => folders.push(...discovery.findSets(disk, []).map(({ folder }) => folder)))
    const names = [
      ...new Set(this.variants.flatMap((options) => dotenvNames({ ...options, dotenv }, options.mode as string))),
    ]
    return folders
      .flatMap((folder) => names.map((name) => path.resolve(folder, name)))
      .filter((file) => disk.stat(file).kind === 'file')
  }
}
