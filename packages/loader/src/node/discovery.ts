// Decides which files are layers, and in what order.
import { listOf, type Problem, Refusal, wholeOf } from '@jeson/core/report'
import type { LoadOptions } from '../api/options.js'
import type { ConfigFile } from '../sources/config-file.js'
import { paths } from './builtins.js'
import { searchPaths } from './cosmiconfig.js'
import type { Disk } from './disk.js'
import { Pipes } from './pipes.js'

export class Discovery {
  readonly cwd: string
  private readonly name: string
  private readonly extensions: readonly string[]
  private readonly places: readonly string[]
  readonly pipes = new Pipes()
  /** Where the last search found the base file. For `config/app.jes`, that is the folder that has `config` in it. */
  projectFolder: string | undefined
  private candidates: readonly string[] | undefined

  constructor(readonly options: LoadOptions) {
    const name = options.name ?? 'app'
    const stems = [name, `${name}.config`, `.${name}rc`, `config/${name}`, `.config/${name}`]
    this.cwd = paths.resolve(options.cwd ?? '')
    this.name = name
    this.extensions = [...new Set(['.jes', '.json', ...Object.keys(options.formats ?? {})])]
    this.places = this.extensions.flatMap((extension) => stems.map((stem) => stem + extension))
  }

  /** Fixed at first use. If the project's folder is later deleted, the search must not go on into the ones above it. */
  allCandidates(): readonly string[] {
    this.candidates ??= searchPaths(this.cwd, this.places)
    return this.candidates
  }

  layers(disk: Disk, mode: string, warnings: Problem[]): (string | ConfigFile)[] {
    const { files, optional } = this.options
    if (files) {
      return files.flatMap((file): (string | ConfigFile)[] => {
        const path = typeof file === 'string' && paths.resolve(this.cwd, file)
        return path && disk.stat(path).kind === 'folder' ? this.folder(disk, path) : [file]
      })
    }
    const base = this.base(disk, warnings)
    if (!base && !optional) throw new Refusal([...warnings, this.notFound()])
    const stem = base ? base.slice(0, -paths.extname(base).length) : paths.join(this.cwd, this.name)
    const dropIns = `${stem}.d`
    // A plain file of that name is something else, such as a compiler's dependency list.
    const { kind } = disk.stat(dropIns)
    if (kind === 'unusable' || kind === 'pipe') disk.read(dropIns)
    const named = this.options.local === false ? [mode] : [...new Set([mode, 'local', `${mode}.local`])]
    return [
      ...(base ? [base] : []),
      ...(kind === 'folder' ? this.folder(disk, dropIns) : []),
      ...named.flatMap((suffix) => this.firstOf(disk, `${stem}.${suffix}`, warnings) ?? []),
    ]
  }

  private base(disk: Disk, warnings: Problem[]): string | undefined {
    const closedFolders = new Set<string>()
    const exists = (path: string): boolean => {
      const { kind } = disk.stat(path)
      if (kind === 'hidden') closedFolders.add(paths.dirname(path))
      return kind !== 'absent' && kind !== 'hidden'
    }
    // Nothing beats a file in `cwd` itself, and then the cost of loading cosmiconfig is saved.
    const nearest = this.places.find((place) => exists(paths.resolve(this.cwd, place)))
    const base = nearest ? paths.resolve(this.cwd, nearest) : this.allCandidates().find(exists)
    const place = nearest ?? this.places[base ? this.allCandidates().indexOf(base) % this.places.length : 0]
    this.projectFolder = base && paths.resolve(base.slice(0, -(place as string).length))
    for (const folder of closedFolders) {
      const message = 'permission to search this folder is denied, so a config in it is not read.'
      warnings.push({ code: 'ignored-file', message, at: wholeOf(disk.sourceOf(folder)) })
    }
    return base
  }

  private firstOf(disk: Disk, stem: string, warnings: Problem[]): string | undefined {
    const [first, ...others] = this.extensions.map((extension) => stem + extension).filter((path) => disk.has(path))
    for (const other of others) {
      const message = `this file is not read, because ${disk.nameOf(first as string)} is the same layer. Remove one of them.`
      warnings.push({ code: 'ignored-file', message, at: wholeOf(disk.sourceOf(other)) })
    }
    return first
  }

  private folder(disk: Disk, path: string): string[] {
    // Backups such as `a.jes~` and `a.jes.bak` have another extension. These others keep it.
    const isLeftover = (name: string): boolean => /^[.#~]|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\.\w+$/.test(name)
    return disk.list(path, (name) => this.extensions.includes(paths.extname(name).toLowerCase()) && !isLeftover(name))
  }

  private notFound(): Problem {
    const first = this.places[0] as string
    const folders = this.allCandidates().filter((_, index) => index % this.places.length === 0)
    const where =
      folders.length > 0 ? folders.map((path) => paths.dirname(path)).join(', ') : `${this.cwd}, which is not a folder`
    const message = `no config file was found. Create ${first}, or pass optional: true.\nLooked for ${listOf(this.places, 40)}\nin ${where}`
    return { code: 'not-found', message }
  }
}
