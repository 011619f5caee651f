// Sends each request to the process of the file's nearest definition, or answers it here, with no schema.

import { haveChanged } from '@jeson/project'
import { answer, type Feature, type FeatureRequest, type ResultOf } from './features.js'
import type { OpenText } from './model/document.js'
import { definitionFileFor, type EditorInfo, Workspace } from './model/workspace.js'
import { DefinitionProcess, type ProcessEvents } from './process/definition-process.js'

export interface ProjectsOptions extends ProcessEvents {
  readonly editor: EditorInfo
  /** Whether the project's code may run. */
  readonly isTrusted: boolean
}

/** Editors often close the last file as they open another, so a process outlives its files by this many milliseconds. */
const IDLE_TIMEOUT = 1500

export class Projects {
  private readonly texts = new Map<string, OpenText>()
  private readonly schemaless: Workspace
  private readonly processes = new Map<string, DefinitionProcess>()
  private readonly definitionFiles = new Map<string, string | undefined>()
  /** For each definition file, the messages from its latest process. The next one does not repeat them. */
  private readonly notices = new Map<string, Set<string>>()
  private lastClosedAt = 0

  constructor(private readonly options: ProjectsOptions) {
    this.schemaless = new Workspace(options.editor)
  }

  get openFiles(): string[] {
    return [...this.texts.keys()]
  }

  textOf(file: string): OpenText | undefined {
    return this.texts.get(file)
  }

  setText(file: string, text: OpenText | undefined): void {
    this.schemaless.setText(file, text)
    if (text) this.texts.set(file, text)
    else {
      this.texts.delete(file)
      this.definitionFiles.delete(file)
      this.lastClosedAt = performance.now()
    }
  }

  async ask<Name extends Feature>(request: FeatureRequest<Name>): Promise<ResultOf<Name> | null> {
    const needsSchema = !['formatting', 'documentSymbol', 'foldingRange'].includes(request.feature)
    for (let asked: DefinitionProcess | undefined; needsSchema; ) {
      // A process that was replaced while it worked gives no answer, and the new one is asked.
      const running = this.processFor(request.file)
      if (!running || running === asked) break
      asked = running
      const answered = await running.ask(request, this.texts)
      if (answered !== undefined) return answered as ResultOf<Name>
    }
    return answer(this.schemaless, request)
  }

  /** Drops the processes that are out of date or no longer needed. Tells whether any open file is affected. */
  refresh(): boolean {
    let isAffected = false
    for (const [file, known] of this.definitionFiles) {
      const found = this.nearestDefinition(file)
      isAffected ||= found !== known
      this.definitionFiles.set(file, found)
    }
    const needed = new Set(this.definitionFiles.values())
    for (const [definitionFile, { runner }] of this.processes) {
      const isStale = haveChanged(runner.stamps)
      // Its working directory is the project's folder, which Windows would not let anyone delete or rename.
      const isIdle = !needed.has(definitionFile) && performance.now() - this.lastClosedAt > IDLE_TIMEOUT
      if (isStale || isIdle) this.drop(definitionFile)
      isAffected ||= isStale
    }
    return isAffected
  }

  /** A schema that crashed, or hung on one text, gets another try when a file is saved. */
  retry(): void {
    for (const [definitionFile, { runner }] of this.processes) if (runner.state === 'crashed') this.drop(definitionFile)
  }

  /** The processes start again, with the new folders. */
  changeFolders({ added, removed }: { added: readonly string[]; removed: readonly string[] }): void {
    const { editor } = this.options
    editor.folders = [...new Set([...editor.folders.filter((folder) => !removed.includes(folder)), ...added])]
    for (const definitionFile of this.processes.keys()) this.drop(definitionFile)
  }

  stop(): void {
    for (const file of this.openFiles) this.setText(file, undefined)
    for (const definitionFile of this.processes.keys()) this.drop(definitionFile)
  }

  private drop(definitionFile: string): void {
    this.processes.get(definitionFile)?.runner.stop()
    this.processes.delete(definitionFile)
  }

  private nearestDefinition(file: string): string | undefined {
    return this.options.isTrusted ? definitionFileFor(file) : undefined
  }

  private processFor(file: string): DefinitionProcess | undefined {
    if (!this.texts.has(file)) return undefined
    if (!this.definitionFiles.has(file)) this.definitionFiles.set(file, this.nearestDefinition(file))
    const definitionFile = this.definitionFiles.get(file)
    if (definitionFile === undefined) return undefined
    if (!this.processes.has(definitionFile)) this.processes.set(definitionFile, this.start(definitionFile))
    return this.processes.get(definitionFile)
  }

  private start(definitionFile: string): DefinitionProcess {
    const { editor, onNotice, onOutput, onSettled } = this.options
    const before = this.notices.get(definitionFile)
    const notices = new Set<string>()
    this.notices.set(definitionFile, notices)
    return new DefinitionProcess(definitionFile, editor, {
      onOutput,
      onSettled,
      onNotice: (message, more) => {
        if (!before?.has(message) && !notices.has(message)) onNotice(message, more)
        notices.add(message)
      },
    })
  }
}
