// Entry point: the loader for webpack, Rspack and Turbopack, and the plug-in for the first two.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic } from '@jeson/core/report'
import { isInstalled } from '@jeson/project'
import { ASSET_QUERY, type Build, buildError, JES_FILE, VALUES_FILE } from './build.js'
import { SearchFolders } from './guard.js'
import { NewFileWatcher } from './new-file-watcher.js'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { transform } from './transform.js'
import { transformValues } from './values/transform.js'
import { type Compilation, guardCompilation, type Module, printedIn } from './webpack-compilation.js'

// The parts of webpack's types that are used here, so that it need not be installed.
interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext?: string
  readonly mode?: string
  readonly target?: string
  readonly hot?: boolean
  /** Turbopack has none of these three. */
  readonly _compilation?: object
  readonly _compiler?: { readonly watchMode?: boolean }
  readonly _module?: object
  getOptions(): PluginOptions
  cacheable(isCacheable: boolean): void
  addDependency(file: string): void
  addMissingDependency(file: string): void
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
  emitError(error: Error): void
}

interface Compiler {
  readonly context: string
  readonly options: { readonly mode?: string; readonly loader?: object; readonly module: { rules: unknown[] } }
  readonly hooks: { readonly thisCompilation: { tap(name: string, start: (compilation: object) => void): void } }
}

const isForBrowser = ({ browser }: PluginOptions, target: string | undefined): boolean =>
  browser ?? !/node|electron-main/.test(target ?? '')

const isWithin = (folder: string, file: string): boolean =>
  path.join(file, path.sep).startsWith(path.join(folder, path.sep))

/** Turbopack refuses a dependency outside its root, which a loader cannot ask for. This folder is surely within it. */
function turbopackReach(root: string, file: string): string {
  const [installedIn = root] = fileURLToPath(import.meta.url).split(`${path.sep}node_modules${path.sep}`)
  let folder = isWithin(installedIn, root) ? installedIn : root
  while (!isWithin(folder, file) && folder !== path.dirname(folder)) folder = path.dirname(folder)
  return folder
}

let installs: NewFileWatcher | undefined

/** webpack takes a package to be the same for as long as its version is, and Rspack does not watch packages at all. */
function followPackages(loader: LoaderContext, paths: readonly string[]): void {
  if (paths.length === 0) return
  loader.cacheable(false)
  if (!loader._compiler?.watchMode) return
  installs ??= new NewFileWatcher()
  installs.add(paths)
  loader.addDependency(installs.signal)
}

function dependOn(loader: LoaderContext, files: readonly string[], folders: readonly string[]): void {
  for (const file of files) {
    if (fs.existsSync(file)) loader.addDependency(file)
    else loader.addMissingDependency(file)
  }
  for (const folder of folders) loader.addContextDependency(folder)
}

function warn(loader: LoaderContext, warnings: readonly Diagnostic[]): void {
  for (const text of warnings.map(formatDiagnostic)) loader.emitWarning(Object.assign(new Error(text), { stack: text }))
}

async function loadValues(loader: LoaderContext, build: Build, compilation: Compilation | undefined): Promise<string> {
  const { code, dependencies, folders, errors, warnings } = await transformValues(loader.resourcePath, build)
  const reach = turbopackReach(build.root, loader.resourcePath)
  const isInReach = (each: string): boolean => compilation !== undefined || isWithin(reach, each)
  dependOn(loader, dependencies.filter(isInReach), folders.filter(isInReach))
  followPackages(loader, dependencies.filter(isInstalled))
  // webpack's cache knows nothing of variables. Within one process, the transform keeps its own result.
  loader.cacheable(false)
  warn(loader, compilation ? printedIn(compilation).unseen(warnings) : warnings)
  if (code === undefined) throw buildError(errors)
  if (errors.length > 0) loader.emitError(buildError(errors))
  return code
}

/**
 * Lets webpack, Rspack or Turbopack import a `.jes` file as a `ConfigFile`, and a `*.jeson.ts` module as its values.
 *
 * - Without `plugin()`, webpack and Rspack need the rules `{ test: /\.jes$/, loader: 'jeson/webpack' }` and
 *   `{ test: /\.jeson\.ts$/, loader: 'jeson/webpack', enforce: 'post' }`. Rspack then checks only those files for secrets.
 *   webpack checks the others too, but only if the loader runs in that build.
 * - Turbopack notices only changes inside the folder that holds the app, the imported file and `node_modules`.
 */
export default async function jeson(this: LoaderContext): Promise<string> {
  const options = this.getOptions()
  checkPluginOptions(options)
  const root = this.rootContext || process.cwd()
  const browser = isForBrowser(options, this.target)
  const development = this.mode === 'development' ? { server: this.hot ? ('webpack' as const) : undefined } : undefined
  const compilation = this._compilation && 'hooks' in this._compilation ? (this._compilation as Compilation) : undefined
  if (VALUES_FILE.test(this.resourcePath)) return loadValues(this, { root, browser, development }, compilation)
  const searchFolders = new SearchFolders()
  // Once Rspack's loaders run, its graph cannot be read, and it takes no new hooks.
  if (compilation && !('rspack' in (this._compiler ?? {}))) {
    searchFolders.note(this.resourcePath, compilation.moduleGraph.getIssuer(this._module as Module)?.resource)
    if (browser && !development) guardCompilation(compilation, root)
  }

  const { code, files, stamps, dependencies, folders, errors, warnings } = await transform(
    this.resourcePath,
    { root, browser, development },
    searchFolders,
  )
  // The search for a package may go up to the root of the disk.
  const isNamed = (each: string): boolean =>
    files.includes(each) || (each in stamps && !isInstalled(each) && path.basename(each) !== 'package.json')
  const isInReach = (each: string): boolean =>
    compilation !== undefined || isNamed(each) || isWithin(turbopackReach(root, this.resourcePath), each)
  dependOn(this, dependencies.filter(isInReach), folders.filter(isInReach))
  followPackages(this, Object.keys(stamps).slice(1).filter(isInstalled))
  // Turbopack's loaders share nothing, so there a warning goes with the imports that have its file.
  const own = compilation
    ? printedIn(compilation).unseen(warnings)
    : warnings.filter(({ file }) => development || !file || files.includes(file))
  warn(this, own)
  if (errors.length === 0) return code
  const unseen = compilation ? printedIn(compilation).unseen(errors) : []
  throw buildError(unseen.length > 0 ? unseen : errors)
}

/** For webpack and Rspack: adds the loader, and checks every other file of a browser bundle for secrets. */
jeson.plugin = (options: PluginOptions = {}): { apply(compiler: Compiler): void } => {
  checkPluginOptions(options)
  return {
    apply(compiler) {
      const loader = fileURLToPath(new URL('./webpack.cjs', import.meta.url))
      const rule = { resourceQuery: { not: [ASSET_QUERY] }, dependency: { not: ['url'] }, loader, options }
      // Last, so that a loader for TypeScript sees the real module, and its source map is dropped.
      compiler.options.module.rules.push({ ...rule, test: JES_FILE }, { ...rule, test: VALUES_FILE, enforce: 'post' })
      compiler.hooks.thisCompilation.tap('jeson', (compilation) => {
        const { mode, loader } = compiler.options
        if (mode !== 'development' && isForBrowser(options, (loader as { target?: string } | undefined)?.target))
          guardCompilation(compilation as Compilation, compiler.context)
      })
    },
  }
}
