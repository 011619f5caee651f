// Keeps `.jes` and `*.jeson.ts` modules current in each environment of Vite's dev server, and under Vitest.

import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { haveChanged, isInstalled, type Stamps } from '@jeson/project'
import { buildError, JES_FILE } from './build.js'

const POLL = 500

interface ModuleGraph {
  getModulesByFile(file: string): Iterable<unknown> | undefined
  invalidateModule(module: unknown): void
}

interface Environment {
  readonly moduleGraph: ModuleGraph
  reloadModule(module: unknown): Promise<void>
}

// The part of Vite's types that is used here. Before version 6, the server is its own only environment.
export interface ViteServer extends Environment {
  readonly watcher: {
    /** Absent if watching is turned off. */
    readonly closed?: boolean
    add(paths: string[]): unknown
    on(event: 'all', listener: (event: string, file: string) => void): unknown
  }
  readonly ws: { send(payload: { type: 'error'; err: { message: string; stack: string; plugin: string } }): void }
  readonly config: { readonly logger: { error(message: string): void } }
  readonly environments?: Readonly<Record<string, Environment>>
}

/** @internal */
export class ServedModules {
  /** For each imported file, the others that went into its module. */
  private readonly extended = new Map<string, readonly string[]>()
  private readonly gates = new Map<string, () => Promise<boolean>>()

  constructor(private readonly server: ViteServer) {
    // Not through Vite's graph, in which an update would stop at a target that is also imported by itself.
    server.watcher.on('all', (_, changed) => {
      const paths = [path.resolve(changed), path.resolve(changed, '..')]
      for (const [file, targets] of this.extended)
        if (paths.some((each) => targets.includes(each))) void this.reload(file)
    })
  }

  /** After a change, the module stays as it is unless `mayReload` agrees. */
  follow(file: string, stamps: Stamps, mayReload?: () => Promise<boolean>): void {
    if (mayReload) this.gates.set(file, mayReload)
    const targets = Object.keys(stamps).slice(1)
    this.extended.set(file, targets)
    this.server.watcher.add(targets)
    // Vite's watcher drops a change that comes within 50 ms of another, as a formatter's does.
    // It also ignores `node_modules`, so a module that depends on something there is checked again and again.
    const check = (): void => {
      if (this.extended.get(file) !== targets) return
      if (haveChanged(stamps)) void this.reload(file)
      else if (this.server.watcher.closed === false && targets.some(isInstalled)) setTimeout(check, POLL).unref()
    }
    setTimeout(check, 100).unref()
  }

  /** In the page's overlay and the terminal, without failing a module. */
  showErrors(errors: readonly Diagnostic[]): void {
    const { message } = buildError(errors)
    this.server.config.logger.error(message)
    this.server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'jeson' } })
  }

  private async reload(file: string): Promise<void> {
    const mayReload = this.gates.get(file)
    // If it throws, so will the transform, where Vite reports it.
    if (mayReload && !(await mayReload().catch(() => true))) return
    for (const environment of Object.values(this.server.environments ?? [this.server])) {
      for (const module of environment.moduleGraph.getModulesByFile(file) ?? []) {
        // With `hmr: false`, a reload does nothing.
        environment.moduleGraph.invalidateModule(module)
        void environment.reloadModule(module)
      }
    }
  }
}

/** `vitest related` goes by the imports in a module's code, and transforms each. These are never run. */
export function importsForVitest(targets: readonly string[]): string {
  return targets
    .filter((target) => JES_FILE.test(target))
    .map((target) => `void (() => import(${JSON.stringify(target.split(path.sep).join('/'))}));\n`)
    .join('')
}
