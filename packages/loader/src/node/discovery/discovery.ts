// The discover stage: decides which files on disk are layers, and in what order.
import { listOf, type Problem, printable, quote, Refusal, unlessRefused, wholeOf } from '@jeson/core/report'
import { type ConfigFile, isConfigFile } from '../../contracts/config-file.js'
import {
  isLocalName,
  isOptionalEntry,
  isPattern,
  MODE_MARK,
  placeOf,
  takesLastPlace,
} from '../../contracts/file-entries.js'
import { isOptional } from '../../contracts/option-rules.js'
import type { FileEntry, LoadOptions, SearchOptions } from '../../contracts/options.js'
import { findFormat, searchedExtensions } from '../../formats/known-formats.js'
import { paths } from '../disk/builtins.js'
import { Disk } from '../disk/disk.js'
import { unlessThrown } from '../disk/errors.js'
import { toPath } from '../disk/file-url.js'
import { Pipes } from '../disk/pipes.js'
import { cosmiconfigPlaces, foldersUpFrom, userFolder } from './cosmiconfig.js'
import { packageHasKey, workspaceRoot } from './package-file.js'

/** A base file, if there is one, and where the layers that go with it are. */
interface LayerSet {
  /** Where the search found it. For `config/app.jes`, that is the folder that has `config` in it. */
  readonly folder: string
  readonly base: string | undefined
  /** The path that the other layers' names start with. */
  readonly stem: string
}

/** The path of a layer without its extension, and the extensions under which it is looked for. */
export interface LayerName {
  readonly stem: string
  readonly extensions: readonly string[]
}

const isCode = (name: string): boolean => findFormat(name)?.isCode === true

export class Discovery {
  readonly cwd: string
  readonly name: string
  readonly pipes = new Pipes()
  /** What the last search found: the workspace's set of layers, if it is asked for, and then the project's. */
  sets: readonly LayerSet[] = []
  /** The files that the last search saw in folders of layers, and did not take for their extensions. */
  skippedInFolders = new Set<string>()
  readonly extensions: readonly string[]
  private readonly search: SearchOptions
  private readonly places: readonly string[]
  private known: { readonly folders: readonly string[]; readonly workspace: string | undefined } | undefined

  constructor(readonly options: LoadOptions) {
    const { name = 'app', search = {} } = options
    const stems = [name, `${name}.config`, `.${name}rc`, `config/${name}`, `.config/${name}`]
    this.cwd = paths.resolve(toPath(options.cwd ?? ''))
    this.name = name
    this.search = search
    this.extensions = searchedExtensions(options)
    const own = this.extensions.flatMap((extension) => stems.map((stem) => stem + extension))
    this.places = search.rc ? [...new Set([...own, ...cosmiconfigPlaces(name)])] : own
  }

  /** Fixed at first use. If the project's folder is later deleted, the search must not go on into the ones above it. */
  bounds(): { readonly folders: readonly string[]; readonly workspace: string | undefined } {
    this.known ??= {
      folders: foldersUpFrom(this.cwd),
      workspace: this.search.workspace ? workspaceRoot(this.cwd) : undefined,
    }
    return this.known
  }

  layers(disk: Disk, mode: string, warnings: Problem[]): (string | ConfigFile)[] {
    const { files } = this.options
    this.skippedInFolders = new Set()
    if (files) return this.expand(files, disk, mode)
    const user = this.userFile(disk, warnings)
    this.sets = this.findSets(disk, warnings)
    if (!user && !isOptional(this.options) && !this.sets.some(({ base }) => base))
      throw new Refusal([...warnings, this.notFound()])
    return [...(user ? [user] : []), ...this.sets.flatMap((set) => this.layersOf(set, disk, mode, warnings))]
  }

  /** The absolute path that an entry of `files` has in a mode. */
  pathOf(entry: Exclude<FileEntry, ConfigFile>, mode: string): string {
    const path = toPath(placeOf(entry))
    return paths.resolve(this.cwd, isPattern(entry) ? path.split(MODE_MARK).join(mode) : path)
  }

  expand(entries: readonly FileEntry[], disk: Disk, mode: string): (string | ConfigFile)[] {
    const found = entries.map((entry): (string | ConfigFile)[] => {
      if (isConfigFile(entry)) return [entry]
      const path = this.pathOf(entry, mode)
      const isSkipped = this.options.local === false && isLocalName(this.pathOf(entry, MODE_MARK))
      if (isOptionalEntry(entry) && (isSkipped || !disk.has(path))) return []
      return disk.stat(path).kind === 'folder' ? this.folder(disk, path) : [path]
    })
    // The read stage keeps a file at its first place. So where the last is wanted, the earlier ones are left out here.
    const identities = found.map(([file], index) =>
      typeof file === 'string' && takesLastPlace(entries[index] as FileEntry) ? disk.identityOf(file) : undefined,
    )
    return found.filter((_, index) => !identities[index] || !identities.includes(identities[index], index + 1)).flat()
  }

  /** The folders of the optional `files`, if there are several such files and none of their folders exists. */
  missingFolders(disk: Disk, mode: string): string[] {
    const entries = this.options.files?.filter(isOptionalEntry) ?? []
    const folders = [...new Set(entries.map((entry) => paths.dirname(this.pathOf(entry, mode))))]
    return entries.length < 2 || folders.some((folder) => disk.has(folder)) ? [] : folders
  }

  findSets(disk: Disk, warnings: Problem[]): LayerSet[] {
    // Nothing beats a file in `cwd` itself, and then the cost of loading cosmiconfig is saved.
    let own = this.setIn(this.cwd, disk, warnings)
    if (own.base && !this.search.workspace) return [own]
    const { folders, workspace } = this.bounds()
    const within = workspace && folders.includes(workspace) ? folders.slice(0, folders.indexOf(workspace) + 1) : folders
    const inCwd = own
    for (const folder of within.slice(1)) {
      if (own.base) break
      own = this.setIn(folder, disk, warnings)
    }
    // In a workspace, a package with no base file may still have layers of its own.
    if (!own.base && !workspace) own = inCwd
    return workspace && workspace !== own.folder ? [this.setIn(workspace, disk, warnings), own] : [own]
  }

  private setIn(folder: string, disk: Disk, warnings: Problem[]): LayerSet {
    const closedFolders = new Set<string>()
    const ignore = (path: string, message: string): void =>
      void warnings.push({ code: 'ignored-file', message, at: wholeOf(disk.sourceOf(path)) })
    const isBase = (path: string): boolean => {
      const { kind } = disk.stat(path)
      if (kind === 'hidden') closedFolders.add(paths.dirname(path))
      if (kind === 'absent' || kind === 'hidden') return false
      if (paths.basename(path) === 'package.json' && this.search.rc) return packageHasKey(disk, path, this.name)
      if (!isCode(path) || this.extensions.includes(paths.extname(path))) return true
      ignore(path, `this file is not read, because a config is never executed. Move its settings to ${this.places[0]}.`)
      return false
    }
    const place = this.places.find((each) => isBase(paths.join(folder, each)))
    for (const closed of closedFolders)
      ignore(closed, 'permission to search this folder is denied, so a config in it is not read.')
    let stem = this.name
    if (place && place !== 'package.json')
      stem = place.endsWith(`${this.name}rc`) ? place : place.replace(/\.[^.]+$/, '')
    return { folder, base: place && paths.join(folder, place), stem: paths.join(folder, stem) }
  }

  /** The extensions that the layers beside a base file may have. */
  extensionsOf({ base = '' }: LayerSet): string[] {
    return [...new Set([...this.extensions, ...(findFormat(base)?.parse ? [paths.extname(base)] : [])])]
  }

  private overlaysOf(set: LayerSet, mode: string): LayerName[] {
    const suffixes = this.options.local === false ? [mode] : [...new Set([mode, 'local', `${mode}.local`])]
    return suffixes.map((suffix) => ({ stem: `${set.stem}.${suffix}`, extensions: this.extensionsOf(set) }))
  }

  /** The layers that the last search would take in a mode. Beside a base file, an `app.yaml` is often another tool's. */
  layerNames(mode: string): LayerName[] {
    const bases = this.sets.filter(({ base }) => !base).map(({ stem }) => stem)
    if (this.search.user) bases.push(this.userStem())
    return [
      ...bases.map((stem) => ({ stem, extensions: this.extensions })),
      ...this.sets.flatMap((set) => this.overlaysOf(set, mode)),
    ]
  }

  private layersOf(set: LayerSet, disk: Disk, mode: string, warnings: Problem[]): string[] {
    const { base, stem } = set
    const dropIns = `${stem}.d`
    // A plain file of that name is something else, such as a compiler's dependency list.
    const { kind } = disk.stat(dropIns)
    if (kind === 'unusable' || kind === 'pipe') disk.read(dropIns)
    return [
      ...(base ? [base] : []),
      ...(kind === 'folder' ? this.folder(disk, dropIns) : []),
      ...this.overlaysOf(set, mode).flatMap((each) => firstOf(disk, each.stem, each.extensions, warnings) ?? []),
    ]
  }

  private userStem(): string {
    return paths.join(userFolder(this.options), 'config')
  }

  private userFile(disk: Disk, warnings: Problem[]): string | undefined {
    if (!this.search.user) return undefined
    const stem = this.userStem()
    // A service's user often has a home folder that it may not enter.
    return disk.stat(`${stem}.jes`).kind === 'hidden' ? undefined : firstOf(disk, stem, this.extensions, warnings)
  }

  private folder(disk: Disk, path: string): string[] {
    // Backups such as `a.jes~` and `a.jes.bak` have another extension. These others keep it.
    const isLeftover = (name: string): boolean => /^[.#~]|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\.\w+$/.test(name)
    const skipped = this.skippedInFolders
    return disk.list(path, (name) => {
      if (isLeftover(name)) return false
      const isTaken = this.extensions.includes(paths.extname(name).toLowerCase())
      if (!isTaken) skipped.add(paths.join(path, name))
      return isTaken
    })
  }

  /** The base file that would be found if this kind of search were on. */
  private foundWith(kind: keyof SearchOptions, disk: Disk): string | undefined {
    // It is only for a hint, and the home folder may need a permission.
    return unlessThrown(() => {
      const wider = new Discovery({ ...this.options, search: { ...this.search, [kind]: true } })
      return wider.userFile(disk, []) ?? wider.findSets(disk, []).find(({ base }) => base)?.base
    })
  }

  private notFound(): Problem {
    const disk = new Disk(this.cwd)
    const hints = (['workspace', 'rc', 'user'] as const).flatMap((kind) => {
      const found = this.search[kind] ? undefined : this.foundWith(kind, disk)
      return found ? `\nWith search: { ${kind}: true }, ${disk.nameOf(found)} would be read.` : []
    })
    unlessRefused(() => {
      const [other] = disk
        .list(this.cwd, (name) => /^[^.]+\.jes$/.test(name))
        .map((path) => paths.basename(path, '.jes'))
      if (other)
        hints.push(`\nWith name: ${quote(other)}, or --name in the command, ${printable(other)}.jes would be read.`)
    })
    const { folders, workspace } = this.bounds()
    const searched = new Set([
      ...folders,
      ...(workspace ? [workspace] : []),
      ...(this.search.user ? [userFolder(this.options)] : []),
    ])
    const where = folders.length > 0 ? [...searched].join(', ') : `${this.cwd}, which is not a folder`
    const places = listOf(
      this.places.filter((place) => !isCode(place)),
      40,
    )
    const message = `no config file was found. Create ${this.places[0]}, or pass optional: true.${hints.join('')}\nLooked for ${places}\nin ${where}`
    return { code: 'not-found', message }
  }
}

function firstOf(disk: Disk, stem: string, extensions: readonly string[], warnings: Problem[]): string | undefined {
  const [first, ...others] = extensions.map((extension) => stem + extension).filter((path) => disk.has(path))
  for (const other of others) {
    const message = `this file is not read, because ${disk.nameOf(first as string)} is the same layer. Remove one of them.`
    warnings.push({ code: 'ignored-file', message, at: wholeOf(disk.sourceOf(other)) })
  }
  return first
}
