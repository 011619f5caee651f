// Checks all the modules of one of webpack's or Rspack's compilations, those from its cache too.

import fs from 'node:fs'
import { isScript } from '@jeson/project'
import { buildError, Told } from './build.js'
import { guardFiles, Leads, withoutQuery } from './guard.js'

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

const told = new WeakMap<Compilation, Told>()
const guarded = new WeakSet<Compilation>()

export function toldIn(compilation: Compilation): Told {
  if (!told.has(compilation)) told.set(compilation, new Told())
  return told.get(compilation) as Told
}

export function guardCompilation(compilation: Compilation, root: string): void {
  if (guarded.has(compilation)) return
  guarded.add(compilation)
  compilation.hooks.finishModules.tapPromise('jeson', async (modules) => {
    const leads = new Leads()
    const files: string[] = []
    for (const module of modules) {
      const { resource, rawRequest = '' } = module
      if (!resource || isScript(resource)) continue
      files.push(withoutQuery(resource))
      for (const { originModule } of compilation.moduleGraph.getIncomingConnections(module)) {
        for (const name of [resource, rawRequest]) leads.note(name, originModule?.resource)
      }
    }
    const { errors, dependencies, folders } = await guardFiles(files, [...leads, root])
    for (const file of dependencies)
      (fs.existsSync(file) ? compilation.fileDependencies : compilation.missingDependencies).add(file)
    for (const folder of folders) compilation.contextDependencies.add(folder)
    const news = toldIn(compilation).news(errors)
    if (news.length > 0) compilation.errors.push(buildError(news))
  })
}
