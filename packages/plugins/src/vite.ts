// Entry point: the plug-in for Vite, Rollup and Rolldown.

import path from 'node:path'
import { getOwn } from '@jeson/core/values'
import { checkPluginOptions, type PluginOptions } from './options.js'
import { buildError, isOutdated, transform } from './transform.js'

// The parts of those bundlers' types that are used here, so that none of them need be installed.
interface ViteServer {
  readonly watcher: {
    add(paths: string[]): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
  }
  readonly moduleGraph: { getModulesByFile(file: string): Iterable<unknown> | undefined }
  reloadModule(module: unknown): Promise<void>
}

interface Plugin {
  readonly name: string
  readonly enforce: 'pre'
  configResolved(config: { readonly root: string; readonly command: string }): void
  configureServer(server: ViteServer): void
  buildStart(options: object): void
  transform(
    this: { addWatchFile(file: string): void; warn(message: string): void },
    code: string,
    id: string,
    options?: object,
  ): Promise<{ code: string; map: { mappings: '' }; moduleType: 'js' } | undefined>
}

/** Lets Vite, Rollup or Rolldown import a `.jes` file as a `ConfigFile`. Under Vite's dev server, watchers follow saves. */
export default function jeson(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  let root = process.cwd()
  let isServing = false
  let isForNode = false
  let server: ViteServer | undefined
  /** For each imported file, the others that went into its module. */
  const extended = new Map<string, readonly string[]>()

  function reload(file: string): void {
    for (const module of server?.moduleGraph.getModulesByFile(file) ?? []) void server?.reloadModule(module)
  }

  return {
    name: 'jeson',
    enforce: 'pre',
    configResolved(config) {
      root = config.root
      isServing = config.command === 'serve'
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
    },
    // Not `load`, so that Vite has first checked that it may serve this file.
    async transform(_, id, more) {
      const [file = '', query] = id.split('?')
      if (!/\.jes$/i.test(file) || file.startsWith('\0') || /(^|&)(raw|url)(&|$)/.test(query ?? '')) return undefined
      const isForServer = getOwn(more, 'ssr') ?? isForNode
      const development = isServing ? { server: 'vite' as const } : undefined
      const { code, dependencies, errors, warnings } = await transform(path.resolve(file), {
        root,
        browser: options.browser ?? !isForServer,
        development,
      })
      const targets = dependencies.slice(1)
      extended.set(file, targets)
      // Vite's watcher drops a change that comes within 50 ms of another, as a formatter's does.
      if (server) setTimeout(() => isOutdated(path.resolve(file)) && reload(file), 100).unref()
      if (server) server.watcher.add(targets)
      else for (const target of targets) this.addWatchFile(target)
      for (const warning of warnings) this.warn(warning)
      if (errors.length > 0) throw buildError(errors)
      return { code, map: { mappings: '' }, moduleType: 'js' }
    },
  }
}
