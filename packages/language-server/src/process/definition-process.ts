// The server's runner for one definition file. It keeps the child's copies of the open texts current.
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { messageOf } from '@jeson/core/report'
import { Runner } from '@jeson/project'
import type { FeatureRequest } from '../features.js'
import type { OpenText } from '../model/document.js'
import type { EditorInfo } from '../model/workspace.js'
import type { EditorTasks } from './tasks.js'

/** A definition that takes longer to load than this is not waited for, and its files are checked again later. */
const MAX_WAIT = 2500

export interface ProcessEvents {
  /** It has become ready, or has failed. */
  onSettled(): void
  /** Something for the user to know. `isFatal` is false if the schema is still in use. */
  onNotice(message: string, more: { isFatal: boolean }): void
  onOutput(text: string): void
}

export class DefinitionProcess {
  readonly runner: Runner<EditorTasks>
  private readonly waited: Promise<void>
  private sent: ReadonlyMap<string, OpenText> = new Map()

  constructor(
    file: string,
    private readonly editor: EditorInfo,
    private readonly events: ProcessEvents,
  ) {
    this.runner = new Runner(file, {
      taskModule: new URL('./editor-tasks.js', import.meta.url),
      timeout: 10,
      cwd: path.dirname(file),
      onOutput(text, stream) {
        events.onOutput(text)
        const message = `${file} prints to stdout, which also goes into what the jeson command prints. See the log.`
        if (stream === 'stdout') events.onNotice(message, { isFatal: false })
      },
      onFailure(reason) {
        const text = typeof reason === 'string' ? reason : `${reason[0]?.origin}  ${reason[0]?.message}`
        events.onNotice(`The schema in ${file} is not in use: ${text}`, { isFatal: true })
        events.onSettled()
      },
    })
    void this.runner.settled.then(() => this.runner.state === 'ready' && events.onSettled())
    this.waited = Promise.race([this.runner.settled, delay(MAX_WAIT, undefined, { ref: false })])
  }

  /** Gives `undefined` if the process cannot answer. */
  async ask(request: FeatureRequest, texts: ReadonlyMap<string, OpenText>): Promise<unknown> {
    await this.waited
    if (this.runner.state !== 'ready') return undefined
    const changes = [...new Set([...this.sent.keys(), ...texts.keys()])]
      .filter((file) => texts.get(file) !== this.sent.get(file))
      .map((file) => ({ file, text: texts.get(file) }))
    this.sent = new Map(texts)
    return this.runner.run('answer', { request, editor: this.editor, changes }).catch((thrown) => {
      if (this.runner.state === 'ready') this.events.onOutput(messageOf(thrown))
    })
  }
}
