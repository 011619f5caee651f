// Lays a git revision out in a temporary folder, so that its definitions run with its own workspace packages.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isContainer, mapParts } from '@jeson/core/values'
import { realPathOf } from '@jeson/loader/node'
import { entriesOf, isInstalled } from '@jeson/project'
import { commitOf, type Export, exportCommit, repositoryRoot } from './git.js'

const SOURCE_ENDINGS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs']

/** The keys of `package.json` that name a package's files. */
const ENTRY_KEYS = ['main', 'exports', 'imports']

function link(target: string, name: string): void {
  if (fs.lstatSync(name, { throwIfNoEntry: false }) || !fs.existsSync(target)) return
  fs.mkdirSync(path.dirname(name), { recursive: true })
  // Windows lets anybody make a junction, but only to a folder.
  if (process.platform === 'win32' && fs.statSync(target).isFile()) fs.copyFileSync(target, name)
  else fs.symlinkSync(target, name, 'junction')
}

/** `zod` and `@acme/db`, but not `.bin`. */
function packagesIn(modules: string): string[] {
  return entriesOf(modules).flatMap(({ name }) => {
    if (name.startsWith('@')) return entriesOf(path.join(modules, name)).map((each) => `${name}/${each.name}`)
    return name.startsWith('.') ? [] : name
  })
}

function readManifest(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) }
  } catch {
    // Whatever imports this package will say so.
    return {}
  }
}

/** Whether a file exists, or one that fits a pattern such as `src/*.ts`. */
function matchesAny(pattern: string): boolean {
  const [start = '', end] = pattern.split('*')
  if (end === undefined) return fs.existsSync(pattern)
  const folder = path.dirname(`${start}x`)
  return entriesOf(folder).some(({ name }) => fs.existsSync(pattern.replace('*', path.parse(name).name)))
}

export class OldTree {
  /** The root of the working tree, and that of the copy. */
  readonly root: string
  readonly copy: string
  /** The folders in the copy that hold the working tree's build of a package that has changed. */
  readonly staleBuilds: string[] = []
  private readonly exported: Export
  /** The folders of the revision's packages, from its root. */
  private readonly folders: readonly string[]

  /** The copy lasts until the process ends. */
  constructor(folder: string, revision: string) {
    this.root = repositoryRoot(folder)
    const commit = commitOf(this.root, revision)
    const scratch = realPathOf(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-diff-')))
    process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))
    for (const signal of ['SIGINT', 'SIGTERM'] as const)
      process.once(signal, () => process.exit(128 + os.constants.signals[signal]))
    this.copy = path.join(scratch, 'tree', path.basename(this.root))
    // The searches for a definition and for a config end at `.git`.
    fs.mkdirSync(path.join(this.copy, '.git'), { recursive: true })
    this.exported = exportCommit(this.root, commit, this.copy, path.join(scratch, 'index'))
    this.folders = this.exported.files
      .filter((file) => /(^|\/)package\.json$/.test(file) && !/(^|\/)node_modules\//.test(file))
      .map((file) => path.posix.dirname(file))
    this.linkPackages()
    for (const each of this.folders) this.replaceBuild(each)
    this.linkIgnored()
  }

  /** Where a path of the working tree is in the copy. One outside the repository stays as it is. */
  pathOf(given: string): string {
    const relative = path.relative(this.root, realPathOf(path.resolve(given)))
    const isOutside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative)
    return isOutside ? path.resolve(given) : path.join(this.copy, relative)
  }

  /** A path in an error or a value, such as a default made from `import.meta.dirname`, is no change. */
  asInWorkingTree<Value>(value: Value): Value {
    const { copy, root } = this
    // A value is held as JSON or as Node prints it, and both double a backslash.
    const doubled = (text: string): string => text.replaceAll('\\', '\\\\')
    if (typeof value === 'string')
      return value.replaceAll(copy, () => root).replaceAll(doubled(copy), () => doubled(root)) as Value
    return isContainer(value) ? (mapParts(value, (part) => this.asInWorkingTree(part)) as Value) : value
  }

  /** Installed packages are shared with the working tree. A link to one of the repository's own leads into the copy. */
  private linkPackages(): void {
    const own = new Map(this.folders.map((each) => [readManifest(path.join(this.copy, each)).name, each]))
    const linkAll = (from: string, to: string): void => {
      for (const name of packagesIn(path.join(from, 'node_modules'))) {
        const real = realPathOf(path.join(from, 'node_modules', name))
        const isOwn = !isInstalled(real) && this.pathOf(real) !== real
        // By name first, since the package may have moved.
        const inCopy = own.has(name) ? path.join(this.copy, own.get(name) as string) : this.pathOf(real)
        link(isOwn ? inCopy : real, path.join(to, 'node_modules', name))
      }
    }
    for (const each of new Set(['.', ...this.folders])) linkAll(path.join(this.root, each), path.join(this.copy, each))

    // A package that was deleted since has no node_modules, and nothing links to it. It finds its imports above the copy.
    const above = path.dirname(this.copy)
    for (let outer = this.root; outer !== path.dirname(outer); outer = path.dirname(outer))
      linkAll(path.dirname(outer), above)
    for (const [name, each] of own) {
      if (typeof name === 'string' && /^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(name))
        link(path.join(this.copy, each), path.join(above, 'node_modules', name))
    }
    for (const each of this.folders) linkAll(path.join(this.root, each), above)
  }

  /** Git has no build of a package, such as its `dist`. If the package has changed, its source runs instead. */
  private replaceBuild(folder: string): void {
    const [now, old] = [path.join(this.root, folder), path.join(this.copy, folder)]
    const hasChanged = this.exported.changed.some((file) => folder === '.' || file.startsWith(`${folder}/`))
    const builds = new Set<string>()
    function sourceOf(target: unknown): unknown {
      if (isContainer(target)) return mapParts(target, sourceOf)
      const [, build = '', inner = ''] = /^(?:\.\/)?(\w[^/]*)\/(.+)$/.exec(`${target}`) ?? []
      if (!build || fs.existsSync(path.join(old, build)) || /\.d\.[cm]?ts$/.test(inner)) return target
      // `dist/esm/a.js` is made from `src/esm/a.ts` or from `src/a.ts`.
      const stems = [inner, inner.replace(/^[^/]*\//, '')].flatMap((each) => [`./src/${each}`, `./${each}`])
      const sources = stems.flatMap((each) => SOURCE_ENDINGS.map((ending) => each.replace(/\.[cm]?js$/, ending)))
      const found = hasChanged && sources.find((each) => matchesAny(path.join(old, each)))
      if (!found && fs.existsSync(path.join(now, build))) builds.add(build)
      return found || target
    }
    const manifest = readManifest(old)
    const before = JSON.stringify(manifest)
    for (const key of ENTRY_KEYS) manifest[key] &&= sourceOf(manifest[key])
    if (JSON.stringify(manifest) !== before) {
      // The old file may be a link that leads out of the copy.
      fs.rmSync(path.join(old, 'package.json'))
      fs.writeFileSync(path.join(old, 'package.json'), JSON.stringify(manifest))
    }
    for (const build of builds) {
      // A copy, so that its own imports lead to the revision's packages.
      fs.cpSync(path.join(now, build), path.join(old, build), { recursive: true, dereference: true })
      if (hasChanged) this.staleBuilds.push(path.join(old, build))
    }
  }

  /** A generated module, say, counts as the same on both sides. */
  private linkIgnored(): void {
    for (const entry of this.exported.ignored.map((each) => each.replace(/\/$/, ''))) {
      const name = path.join(this.copy, entry)
      const isWithinCopy = fs.existsSync(path.dirname(name)) && realPathOf(path.dirname(name)) === path.dirname(name)
      if (isWithinCopy && path.basename(entry) !== 'node_modules') link(path.join(this.root, entry), name)
    }
  }
}
