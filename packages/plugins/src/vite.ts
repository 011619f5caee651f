// Entry point: the plug-in for Vite, Rollup and Rolldown.

import path from 'node:path'
import { formatDiagnostic } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import { haveChanged } from '@jeson/project'
import { buildError, type Findings, Told } from './build.js'
import { guardFiles, guardOutput, Leads, withoutQuery } from './guard.js'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { transform } from './transform.js'

// The parts of those bundlers' types that are used here, so that none of them need be installed.
interface ViteServer {
  readonly watcher: {
    add(paths: string[]): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
  }
  readonly moduleGraph: { getModulesByFile(file: string): Iterable<unknown> | undefined }
  reloadModule(module: unknown): Promise<void>
}

interface ViteConfig {
  readonly root: string
  readonly command: string
  readonly mode: string
  readonly publicDir: string
  readonly build: { readonly copyPublicDir: boolean }
}

interface Context {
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
  configResolved(config: ViteConfig): void
  configureServer(server: ViteServer): void
  buildStart(options: object): void
  resolveId(specifier: string, importer: string | undefined): undefined
  transform(
    this: Context,
    code: string,
    id: string,
    options?: object,
  ): Promise<{ code: string; map: { mappings: '' }; moduleType: 'js' } | undefined>
  buildEnd(this: Context, error?: Error): Promise<void>
  generateBundle(this: Context, options: object, bundle: Bundle): Promise<void>
}

const NEW_URL = /\bnew\s+URL\s*\(\s*(['"`])(.+?)\1\s*,\s*import\.meta\.url/g

/** Lets Vite, Rollup or Rolldown import a `.jes` file as a `ConfigFile`. Under Vite's dev server, watchers follow saves. */
export default function jeson(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  let config: ViteConfig | undefined
  let root = process.cwd()
  let isServing = false
  let isForNode = false
  let server: ViteServer | undefined
  let told = new Told()
  const leads = new Leads()
  /** For each imported file, the others that went into its module. */
  const extended = new Map<string, readonly string[]>()

  function reload(file: string): void {
    for (const module of server?.moduleGraph.getModulesByFile(file) ?? []) void server?.reloadModule(module)
  }

  function isForBrowser({ environment }: Context, more?: object): boolean {
    return (
      options.browser ?? !(getOwn(more, 'ssr') ?? (environment ? environment.config.consumer === 'server' : isForNode))
    )
  }

  function report(context: Context, { errors, warnings, dependencies, folders }: Findings): void {
    if (!isServing) for (const each of [...dependencies, ...folders]) context.addWatchFile(each)
    for (const each of isServing ? warnings : told.news(warnings)) context.warn(formatDiagnostic(each))
    if (errors.length > 0) throw buildError(errors)
  }

  return {
    name: 'jeson',
    enforce: 'pre',
    configResolved(given) {
      config = given
      root = given.root
      isServing = given.command === 'serve'
    },
    configureServer(given) {
      server = given
      // Not through Vite's graph, in which an update would stop at a target that is also imported by itself.
      given.watcher.on('all', (_, changed) => {
        for (const [file, targets] of extended) if (targets.includes(path.resolve(changed))) reload(file)
      })
    },
    buildStart(bundler) {
      isForNode = (bundler as { platform?: string }).platform === 'node'
      told = new Told()
    },
    resolveId: (specifier, importer) => void leads.note(specifier, importer),
    // Not `load`, so that Vite has first checked that it may serve this file.
    async transform(text, id, more) {
      const [file = '', query] = id.split('?')
      if (!/\.jes$/i.test(file) || file.startsWith('\0') || /(^|&)(raw|url)(&|$)/.test(query ?? '')) {
        if (!isServing && text.includes('import.meta.url'))
          for (const [, , name = ''] of text.matchAll(NEW_URL))
            leads.note(name.startsWith('.') ? name : `./${name}`, id)
        return undefined
      }
      const development = isServing ? { server: 'vite' as const } : undefined
      const build = { root, browser: isForBrowser(this, more), development }
      const transformed = await transform(path.resolve(file), build, leads)
      const { code, stamps } = transformed
      const targets = Object.keys(stamps).slice(1)
      extended.set(file, targets)
      // Vite's watcher drops a change that comes within 50 ms of another, as a formatter's does.
      if (server) setTimeout(() => haveChanged(stamps) && reload(file), 100).unref()
      server?.watcher.add(targets)
      report(this, transformed)
      return { code, map: { mappings: '' }, moduleType: 'js' }
    },
    async buildEnd(error) {
      if (error || isServing || !isForBrowser(this)) return
      const ids = [...this.getModuleIds()].filter((id) => !/\.[cm]?[jt]sx?$/.test(id))
      for (const id of ids) {
        const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {}
        for (const importer of [...importers, ...dynamicImporters]) leads.note(id, importer)
      }
      report(this, await guardFiles(ids.map(withoutQuery), [...leads, root]))
    },
    async generateBundle(_, bundle) {
      if (!isForBrowser(this)) return
      const outputs = Object.values(bundle)
      for (const name of outputs.flatMap(({ originalFileNames = [] }) => originalFileNames))
        leads.note(name, path.resolve(root, name))
      const contents = outputs.map(({ code, source }) => code ?? source ?? '')
      const publicFolder = config?.build.copyPublicDir ? config.publicDir : undefined
      report(this, await guardOutput({ contents, publicFolder }, [...leads, root]))
    },
  }
}
