// Entry point: the plug-in for Vite, Rollup and Rolldown.

import fs from 'node:fs'
import path from 'node:path'
import { formatDiagnostic } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import { isInstalled, isScript } from '@jeson/project'
import { ASSET_QUERY, type Build, buildError, Deduplicator, JES_FILE, type Report, VALUES_FILE } from './build.js'
import { guardFiles, guardOutput, SearchFolders, withoutQuery } from './guard.js'
import { NewFileWatcher } from './new-file-watcher.js'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { transform } from './transform.js'
import { transformValues, type Values } from './values/transform.js'
import { dependencyOptions } from './vite-dependencies.js'
import { importsForVitest, ServedModules, type ViteServer } from './vite-server.js'

// The parts of those bundlers' types that are used here, so that none of them need be installed.
interface ViteConfig {
  readonly root: string
  readonly command: string
  readonly mode: string
  readonly env: Readonly<Record<string, unknown>>
  readonly publicDir: string
  readonly plugins: readonly { readonly name: string }[]
  readonly isWorker?: boolean
  readonly test?: { readonly browser?: { readonly enabled?: boolean } }
  readonly build: { readonly copyPublicDir: boolean }
}

interface Context {
  readonly meta: { readonly watchMode: boolean }
  readonly environment?: { readonly config: { readonly consumer: string } }
  addWatchFile(file: string): void
  warn(message: string): void
  getModuleIds(): Iterable<string>
  getModuleInfo(
    id: string,
  ): { readonly importers: readonly string[]; readonly dynamicImporters: readonly string[] } | null
}

type Bundle = Record<
  string,
  { readonly code?: string; readonly source?: string | Uint8Array; readonly originalFileNames?: readonly string[] }
>

interface Plugin {
  readonly name: string
  readonly enforce: 'pre'
  config(): object
  configEnvironment(this: { readonly meta: object } | undefined): object
  configResolved(config: ViteConfig): void
  configureServer(server: ViteServer): void
  buildStart(options: object): void
  closeWatcher(): void
  resolveId(specifier: string, importer: string | undefined): undefined
  shouldTransformCachedModule(module: { readonly id: string }): true | undefined
  transform(
    this: Context,
    code: string,
    id: string,
    options?: object,
  ): Promise<{ code: string; map: { mappings: '' }; moduleType: 'js' } | undefined>
  buildEnd(this: Context, error?: Error): Promise<void>
  readonly generateBundle: {
    readonly order: 'post'
    handler(this: Context, options: object, bundle: Bundle): Promise<void>
  }
}

const NEW_URL = /\bnew\s+URL\s*\(\s*(['"`])(.+?)\1\s*,\s*import\.meta\.url/g

/** Lets Vite, Rollup or Rolldown import a `.jes` file as a `ConfigFile`, and a `*.jeson.ts` module as its values. */
export default function jeson(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  let config: ViteConfig | undefined
  let root = process.cwd()
  let isServing = false
  let isForNode = false
  let isTesting = false
  let isDuplicate = false
  let served: ServedModules | undefined
  let newFiles: NewFileWatcher | undefined
  let printed = new Deduplicator()
  const searchFolders = new SearchFolders()

  function isForBrowser({ environment }: Context, more?: object): boolean {
    return (
      options.browser ?? !(getOwn(more, 'ssr') ?? (environment ? environment.config.consumer === 'server' : isForNode))
    )
  }

  function report(context: Context, { errors, warnings, dependencies, folders }: Report): void {
    if (!isServing && context.meta.watchMode) {
      const missing = new Set(dependencies.filter((each) => !fs.existsSync(each)))
      newFiles ??= new NewFileWatcher()
      // Their watchers skip `node_modules`, or miss a link that an install points elsewhere.
      newFiles.add([...missing, ...folders, ...dependencies.filter(isInstalled)])
      context.addWatchFile(newFiles.signal)
      for (const each of dependencies) if (!missing.has(each)) context.addWatchFile(each)
    } else if (!isServing) for (const each of dependencies) context.addWatchFile(each)
    for (const each of isServing ? warnings : printed.unseen(warnings)) context.warn(formatDiagnostic(each))
    // Vite prints the message and then the stack, unless there is none.
    if (errors.length > 0) throw Object.assign(buildError(errors), config && { stack: '' })
  }

  /** Under the dev server, errors go to the overlay if there are last good values to keep. */
  async function valuesOf(file: string, build: Build): Promise<Values & { readonly isStale?: true }> {
    const values = await transformValues(path.resolve(file), build)
    served?.follow(file, values.stamps, async () => !(await valuesOf(file, build)).isStale)
    if (!served || values.errors.length === 0 || values.code === undefined) return values
    served.showErrors(values.errors)
    return { ...values, errors: [], isStale: true }
  }

  const plugin: Plugin = {
    name: 'jeson',
    enforce: 'pre',
    // A Web Worker is built apart, with plug-ins of its own.
    config: () => ({ worker: { plugins: () => [jeson(options)] } }),
    configEnvironment() {
      const hasRolldown = getOwn(this?.meta, 'rolldownVersion') !== undefined
      return { optimizeDeps: dependencyOptions(() => ({ root, browser: options.browser ?? true }), { hasRolldown }) }
    },
    configResolved(given) {
      config = given
      root = given.root
      isServing = given.command === 'serve'
      isTesting = isServing && given.plugins.some(({ name }) => name.startsWith('vitest'))
      // The app may have put one in `worker.plugins` itself.
      isDuplicate = given.isWorker === true && given.plugins.find(({ name }) => name === plugin.name) !== plugin
    },
    configureServer(server) {
      served = new ServedModules(server)
    },
    buildStart(bundler) {
      isForNode = (bundler as { platform?: string }).platform === 'node'
      printed = new Deduplicator()
    },
    closeWatcher() {
      newFiles?.close()
      newFiles = undefined
    },
    resolveId: (specifier, importer) => void searchFolders.note(specifier, importer),
    // Rollup forgets a change to a module's other files if it comes during a build.
    shouldTransformCachedModule: ({ id }) =>
      [JES_FILE, VALUES_FILE].some((name) => name.test(withoutQuery(id))) || undefined,
    // Not `load`, so that Vite has first checked that it may serve this file.
    async transform(text, id, more) {
      if (isDuplicate) return undefined
      const file = withoutQuery(id)
      // A test on Node runs the module itself, with the variables and mocks that it has set up.
      const isValues = VALUES_FILE.test(file) && (!isTesting || config?.test?.browser?.enabled === true)
      if (!(isValues || JES_FILE.test(file)) || file.startsWith('\0') || ASSET_QUERY.test(id.slice(file.length))) {
        if (!isServing && text.includes('import.meta.url'))
          for (const [, , name = ''] of text.matchAll(NEW_URL))
            searchFolders.note(name.startsWith('.') ? name : `./${name}`, id)
        return undefined
      }
      const development = isServing ? { server: 'vite' as const } : undefined
      const build = { root, browser: isForBrowser(this, more), mode: config?.mode, development }
      if (isValues) {
        const values = await valuesOf(file, { ...build, metaEnv: config?.env })
        report(this, values)
        return { code: values.code ?? '', map: { mappings: '' }, moduleType: 'js' }
      }
      const transformed = await transform(path.resolve(file), build, searchFolders)
      const { code, files, stamps } = transformed
      served?.follow(file, stamps)
      // Vitest finds the tests to run again by way of Vite's graph.
      const targets = isTesting ? files.slice(1) : []
      for (const target of targets) this.addWatchFile(target)
      report(this, transformed)
      return { code: code + importsForVitest(targets), map: { mappings: '' }, moduleType: 'js' }
    },
    async buildEnd(error) {
      if (error || isDuplicate || isServing || !isForBrowser(this)) return
      const ids = [...this.getModuleIds()].filter((id) => !isScript(id))
      for (const id of ids) {
        const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {}
        for (const importer of [...importers, ...dynamicImporters]) searchFolders.note(id, importer)
      }
      report(this, await guardFiles(ids.map(withoutQuery), [...searchFolders, root]))
      // Now, since Vite copies this folder before it writes anything else.
      if (config?.build.copyPublicDir && config.publicDir)
        report(this, await guardOutput({ contents: [], publicFolder: config.publicDir }, [...searchFolders, root]))
    },
    generateBundle: {
      // After Vite has added the HTML, which may have a file inlined.
      order: 'post',
      async handler(_, bundle) {
        if (isDuplicate || !isForBrowser(this)) return
        const outputs = Object.values(bundle)
        for (const name of outputs.flatMap(({ originalFileNames = [] }) => originalFileNames))
          searchFolders.note(name, path.resolve(root, name))
        const contents = outputs.map(({ code, source }) => code ?? source ?? '')
        report(this, await guardOutput({ contents }, [...searchFolders, root]))
      },
    },
  }
  return plugin
}
