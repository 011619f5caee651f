// Checks all the modules of one of webpack's or Rspack's compilations, those from its cache too.

import fs from 'node:fs'
import { isScript } from '@jeson/project'
import { buildError, Deduplicator } from './build.js'
import { guardFiles, SearchFolders, withoutQuery } from './guard.js'

export interface Module {
  readonly resource?: string
  readonly rawRequest?: string
}

interface Paths {
  add(path: string): unknown
}

export interface Compilation {
  readonly hooks: {
    readonly finishModules: { tapPromise(name: string, finish: (modules: Iterable<Module>) => Promise<void>): void }
  }
  readonly moduleGraph: {
    getIssuer(module: Module): Module | null | undefined
    getIncomingConnections(module: Module): Iterable<{ readonly originModule?: Module | null }>
  }
  readonly errors: { push(error: Error): unknown }
  readonly fileDependencies: Paths
  readonly missingDependencies: Paths
  readonly contextDependencies: Paths
}

const printed = new WeakMap<Compilation, Deduplicator>()
const guarded = new WeakSet<Compilation>()

export function printedIn(compilation: Compilation): Deduplicator {
  if (!printed.has(compilation)) printed.set(compilation, new Deduplicator())
  return printed.get(compilation) as Deduplicator
}

export function guardCompilation(compilation: Compilation, root: string): void {
  if (guarded.has(compilation)) return
  guarded.add(compilation)
  compilation.hooks.finishModules.tapPromise('jeson', async (modules) => {
    const searchFolders = new SearchFolders()
    const files: string[] = []
    for (const module of modules) {
      const { resource, rawRequest = '' } = module
      if (!resource || isScript(resource)) continue
      files.push(withoutQuery(resource))
      for (const { originModule } of compilation.moduleGraph.getIncomingConnections(module)) {
        for (const name of [resource, rawRequest]) searchFolders.note(name, originModule?.resource)
      }
    }
    const { errors, dependencies, folders } = await guardFiles(files, [...searchFolders, root])
    for (const file of dependencies)
      (fs.existsSync(file) ? compilation.fileDependencies : compilation.missingDependencies).add(file)
    for (const folder of folders) compilation.contextDependencies.add(folder)
    const unseen = printedIn(compilation).unseen(errors)
    if (unseen.length > 0) compilation.errors.push(buildError(unseen))
  })
}
