// Finds the definitions that read a file, and runs tasks with them.
import fs from 'node:fs'
import path from 'node:path'
import { JesonError } from '@jeson/core'
import { realPathOf } from '@jeson/loader/node'
import { DEFINITION_FILES, definitionFolders, haveChanged, identityOf, isInstalled, Runner } from '@jeson/project'
import { combined, JES_FILE, type Report } from '../build.js'
import type { BuildTasks } from './tasks.js'

type BuildRunner = Runner<BuildTasks>

/** In seconds. It is far longer than an editor's, since a busy build machine must not fail a sound definition. */
export const TIMEOUT = 60

/** By definition file. All the builds of this process share them. */
const runners = new Map<string, BuildRunner>()

function runnerFor(file: string): BuildRunner {
  const known = runners.get(file)
  if (known && known.state !== 'crashed' && !haveChanged(known.stamps)) return known
  known?.stop()
  const taskModule = new URL('./build-tasks.js', import.meta.url)
  const runner = new Runner<BuildTasks>(file, { taskModule, timeout: TIMEOUT })
  runners.set(file, runner)
  return runner
}

/** A lookup serves one step of a build, such as one import. Its `report` gathers all that the step has found. */
export class DefinitionLookup {
  private readonly reports: Partial<Report>[] = []
  private readonly used = new Map<string, BuildRunner>()
  private readonly filesRead = new Map<string, readonly string[]>()

  /** `searchFolders` are where to look from beside a file's own folder, such as its importer's and the project's root. */
  constructor(private readonly searchFolders: readonly string[]) {}

  get report(): Report {
    const dependencies = [...this.used.values()].flatMap(({ stamps }) => Object.keys(stamps))
    return combined([...this.reports, { dependencies }])
  }

  get foundDefinitions(): boolean {
    return this.used.size > 0
  }

  add(report: Partial<Report> | undefined): void {
    if (report) this.reports.push(report)
  }

  /** A definition that cannot answer is an error in the report, since it may be the one that knows of a secret. */
  async run<Name extends keyof BuildTasks>(
    definitionFile: string,
    name: Name,
    ...input: Parameters<BuildTasks[Name]>
  ): Promise<Awaited<ReturnType<BuildTasks[Name]>> | undefined> {
    const known = this.used.get(definitionFile)
    const runner = known && known.state !== 'stopped' ? known : runnerFor(definitionFile)
    this.used.set(definitionFile, runner)
    try {
      return await runner.run(name, ...input)
    } catch (thrown) {
      if (!(thrown instanceof JesonError)) throw thrown
      // Its code has changed meanwhile, so the runner that replaced it is asked.
      if (runner.state === 'stopped') return this.run(definitionFile, name, ...input)
      this.add({ errors: thrown.diagnostics })
      return undefined
    }
  }

  /** The definition files that read a file. From each folder, the search goes up as far as the first that does. */
  async readersOf(file: string): Promise<string[]> {
    const identity = identityOf(file)
    const readers = new Set<string>()
    // An installed package's definition is run only for a `.jes` file of that package.
    const own = [file, realPathOf(file)].filter((each) => JES_FILE.test(each) || !isInstalled(each))
    for (const start of new Set([...own.map((each) => path.dirname(each)), ...this.searchFolders])) {
      for (const definitionFile of this.definitionFilesAbove(start)) {
        if (!(await this.filesOf(definitionFile)).some((each) => identityOf(each) === identity)) continue
        readers.add(definitionFile)
        break
      }
    }
    return [...readers]
  }

  /** The files that the nearest definition of each search folder reads. */
  async knownFiles(): Promise<string[]> {
    const nearest = new Set(this.searchFolders.flatMap((start) => this.definitionFilesAbove(start).next().value ?? []))
    return [...new Set((await Promise.all([...nearest].map((each) => this.filesOf(each)))).flat())]
  }

  /** Adds an error for each secret in a file that is bound for a browser. */
  async guard(file: string): Promise<void> {
    for (const reader of await this.readersOf(file)) this.add(await this.run(reader, 'findSecrets', file))
  }

  private async filesOf(definitionFile: string): Promise<readonly string[]> {
    if (!this.filesRead.has(definitionFile)) {
      const listed = await this.run(definitionFile, 'listFiles')
      this.add(listed)
      this.filesRead.set(definitionFile, listed?.read ?? [])
    }
    return this.filesRead.get(definitionFile) ?? []
  }

  private *definitionFilesAbove(start: string): Generator<string, undefined> {
    for (const folder of fs.existsSync(start) ? definitionFolders(start) : []) {
      for (const name of DEFINITION_FILES) {
        // One that is missing counts too, since it would take over if it appeared.
        this.add({ dependencies: [path.join(folder, name)] })
        if (!fs.existsSync(path.join(folder, name))) continue
        yield path.join(realPathOf(folder), name)
        break
      }
    }
  }
}
