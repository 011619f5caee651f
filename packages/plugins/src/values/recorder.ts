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

/** Whether the function that called `trap` is the project's own, and not Node's or a package's. */
function isCalledByProject(trap: (...all: never[]) => unknown): boolean {
  const trace = { stack: '' }
  Error.captureStackTrace(trace, trap)
  const frame = trace.stack.split('\n')[1] ?? ''
  return /[\\/]/.test(frame) && !/\bnode:|[\\/]node_modules[\\/]/.test(frame) && !frame.includes(OWN_FOLDER)
}

const OWN_FOLDER = new URL('.', import.meta.url).href

/** Making one starts it, for the life of the process. */
export class Recorder implements Observer<Disk, PartialLoad, Secrets> {
  readonly secrets: KnownSecrets
  private readonly disks: Disk[] = []
  private readonly warnings: Diagnostic[] = []
  private readonly used = new Set<string>()
  private readonly asked = new Set<string>()

  constructor(
    private readonly build: Build,
    standIns: boolean,
  ) {
    this.secrets = new KnownSecrets(standIns)
    // For `nodeConfig()`, and for the module's own conditions.
    process.env.NODE_ENV = build.development ? 'development' : 'production'
    const get = (env: NodeJS.ProcessEnv, name: string): string | undefined => {
      if (typeof name !== 'string') return undefined
      this.asked.add(name)
      if (typeof env[name] === 'string' && isCalledByProject(get)) this.used.add(name)
      return env[name]
    }
    process.env = new Proxy(process.env, { get, set: (env, name, value) => Reflect.set(env, name, value) })
    Object.assign(globalThis, { [OBSERVER]: this })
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
