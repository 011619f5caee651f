// Finds the definitions that may know of a file, asks them, and keeps what their answers rest on.
import fs from 'node:fs'
import path from 'node:path'
import { JesonError } from '@jeson/core'
import { realPathOf } from '@jeson/loader/node'
import { DEFINITION_FILES, definitionFolders, identityOf, isInstalled } from '@jeson/project'
import { combined, type Findings, JES_FILE } from '../build.js'
import { DefinitionThread } from './thread.js'

export class Inquiry {
  private readonly found: Partial<Findings>[] = []
  private readonly asked = new Map<string, DefinitionThread>()
  private readonly readBy = new Map<DefinitionThread, Promise<readonly string[]>>()

  /** `leads` are the folders to look from beside a file's own, such as its importer's and the project's root. */
  constructor(private readonly leads: readonly string[]) {}

  get findings(): Findings {
    const dependencies = [...this.asked.values()].flatMap(({ stamps }) => Object.keys(stamps))
    return combined([...this.found, { dependencies }])
  }

  get foundDefinitions(): boolean {
    return this.asked.size > 0
  }

  add(findings: Partial<Findings> | undefined): void {
    if (findings) this.found.push(findings)
  }

  /** A definition that cannot answer is an error, since it may be the one that knows of a secret. */
  async answer<Result>(asked: Promise<Result>): Promise<Result | undefined> {
    try {
      return await asked
    } catch (thrown) {
      if (!(thrown instanceof JesonError)) throw thrown
      this.add({ errors: thrown.diagnostics })
      return undefined
    }
  }

  /** Those that read the file. From each folder, the search goes up as far as the first that does. */
  async readersOf(file: string): Promise<DefinitionThread[]> {
    const identity = identityOf(file)
    const readers = new Set<DefinitionThread>()
    // An installed package's definition is run only for a `.jes` file of that package.
    const own = [file, realPathOf(file)].filter((each) => JES_FILE.test(each) || !isInstalled(each))
    for (const start of new Set([...own.map((each) => path.dirname(each)), ...this.leads])) {
      for (const thread of this.threadsAbove(start)) {
        if (!(await this.filesOf(thread)).some((each) => identityOf(each) === identity)) continue
        readers.add(thread)
        break
      }
    }
    return [...readers]
  }

  /** The files that the nearest definition of each lead reads. */
  async knownFiles(): Promise<string[]> {
    const nearest = this.leads.flatMap((start) => this.threadsAbove(start).next().value ?? [])
    return [...new Set((await Promise.all(nearest.map((thread) => this.filesOf(thread)))).flat())]
  }

  /** Notes an error for each secret in a file that is bound for a browser. */
  async guard(file: string): Promise<void> {
    for (const thread of await this.readersOf(file)) this.add(await this.answer(thread.ask('guard', file)))
  }

  private filesOf(thread: DefinitionThread): Promise<readonly string[]> {
    const files =
      this.readBy.get(thread) ??
      this.answer(thread.ask('paths')).then((paths) => {
        this.add(paths)
        return paths?.read ?? []
      })
    this.readBy.set(thread, files)
    return files
  }

  private *threadsAbove(start: string): Generator<DefinitionThread, undefined> {
    for (const folder of fs.existsSync(start) ? definitionFolders(start) : []) {
      const names = DEFINITION_FILES.map((name) => path.join(folder, name))
      const index = names.findIndex((name) => fs.existsSync(name))
      this.add({ dependencies: index < 0 ? names : names.slice(0, index + 1) })
      if (index < 0) continue
      const file = path.join(realPathOf(folder), DEFINITION_FILES[index] as string)
      const thread = this.asked.get(file) ?? DefinitionThread.for(file)
      this.asked.set(file, thread)
      yield thread
    }
  }
}
