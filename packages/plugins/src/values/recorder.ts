// Gives the build's mode to every load in this process, and records the files, variables and secrets that they use.
import type { Diagnostic } from '@jeson/core'
import type { Disk } from '@jeson/loader/node'
import { type LoadOptions, OBSERVER, type Observer, type PartialLoad, type Secrets } from '@jeson/loader/pipeline'
import { stampsOf, stampsOfRequired } from '@jeson/project'
import type { Build } from '../build.js'
import { modeFor } from '../definition/mode.js'
import type { Evaluation } from './evaluation.js'
import { KnownSecrets } from './known-secrets.js'
import { prefixedNames } from './variable-names.js'

/** Whose function called `trap`. The runtime is Node, jiti and jeson itself. */
function callerOf(trap: (...all: never[]) => unknown): 'project' | 'package' | 'runtime' {
  const trace = { stack: '' }
  Error.captureStackTrace(trace, trap)
  // A built-in such as `Object.entries` has no file, and acts for its caller.
  const frame = trace.stack.split('\n').find((line) => /:\d+:\d+\)?$/.test(line))
  if (!frame || /\bnode:|[\\/]node_modules[\\/]jiti[\\/]/.test(frame) || frame.includes(OWN_FOLDER)) return 'runtime'
  return /[\\/]node_modules[\\/]/.test(frame) ? 'package' : 'project'
}

const OWN_FOLDER = new URL('.', import.meta.url).href
const SET_BY_VITE = ['MODE', 'BASE_URL']

/** Making one starts it, for the life of the process. */
export class Recorder implements Observer<Disk, PartialLoad, Secrets> {
  readonly secrets: KnownSecrets
  /** The build's `import.meta.env`, whose reads are recorded too. */
  readonly metaEnv: object | undefined
  private readonly disks: Disk[] = []
  private readonly warnings: Diagnostic[] = []
  private readonly used = new Set<string>()
  private readonly asked = new Set<string>()
  /** By name. A package may read one for the project, as a validator does, or for itself. */
  private readonly readByPackages = new Map<string, string>()

  constructor(
    private readonly build: Build,
    standIns: boolean,
  ) {
    this.secrets = new KnownSecrets(standIns)
    // For `nodeConfig()`, and for the module's own conditions.
    process.env.NODE_ENV = build.development ? 'development' : 'production'
    process.env = this.recorded(process.env)
    this.metaEnv = build.metaEnv && this.recorded(build.metaEnv)
    Object.assign(globalThis, { [OBSERVER]: this })
  }

  private recorded<Env extends Readonly<Record<string, unknown>>>(env: Env): Env {
    const note = (name: string | symbol, trap: typeof get | typeof has): void => {
      if (typeof name !== 'string') return
      this.asked.add(name)
      const value = env[name]
      if (typeof value !== 'string' || (env === this.build.metaEnv && SET_BY_VITE.includes(name))) return
      const caller = callerOf(trap)
      if (caller === 'project') this.used.add(name)
      else if (caller === 'package') this.readByPackages.set(name, value)
    }
    const get = (_: Env, name: string | symbol): unknown => {
      note(name, get)
      return Reflect.get(env, name)
    }
    const has = (_: Env, name: string | symbol): boolean => {
      note(name, has)
      return name in env
    }
    return new Proxy(env, { get, has, set: (_, name, value) => Reflect.set(env, name, value) })
  }

  /** A variable that only a package read counts as used if its value is one of those exported. */
  onExport(contents: readonly string[]): void {
    for (const [name, value] of this.readByPackages) if (value && contents.includes(value)) this.used.add(name)
  }

  adjust<Options extends LoadOptions>(options: Options): Options {
    const onWarning = options.onWarning ?? ((warning: Diagnostic) => void this.warnings.push(warning))
    // A developer's own files are no part of a deployment.
    const deployed = { local: false, ...(options.search && { search: { ...options.search, user: false } }) }
    return { ...options, mode: modeFor(options, this.build), onWarning, ...(!this.build.development && deployed) }
  }

  onDisk(disk: Disk): void {
    this.disks.push(disk)
  }

  onLoad(load: PartialLoad, secrets: Secrets): void {
    this.secrets.add(load, secrets)
    for (const name of prefixedNames(load)) this.asked.add(name)
    if (!load.sources) return
    const { referenced, outside, environment } = load.sources
    for (const name of referenced) if (environment.get(name)) this.used.add(name)
    for (const { source } of outside?.variables ?? []) this.used.add(source.name)
  }

  summary(): Pick<Evaluation, 'stamps' | 'folders' | 'variables' | 'warnings'> {
    const states = this.disks.flatMap((disk) => [...disk.states])
    const folders = states.flatMap(([folder, { listing }]) => (listing ? folder : []))
    const files = states.flatMap(([file, { kind }]) => (kind === 'folder' ? [] : file))
    const stamps = { ...stampsOfRequired(), ...stampsOf([...files, ...folders]) }
    // A file that was saved after it was read must not pass for current.
    for (const disk of this.disks)
      if (!disk.isCurrent()) for (const file of disk.states.keys()) if (file in stamps) stamps[file] = 'outdated'
    const used = [...this.used].filter((name) => name !== 'NODE_ENV').sort()
    return { stamps, folders, variables: { used, asked: [...this.asked] }, warnings: this.warnings }
  }
}
