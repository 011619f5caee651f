// The server's side of the process that runs one definition file. Whatever that code does, the server goes on.

import { type ChildProcess, fork } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Stamps, stampOf } from '@jeson/project'
import type { FeatureRequest } from '../features.js'
import type { OpenText } from '../model/document.js'
import type { EditorFacts } from '../model/workspace.js'
import type { FromProcess, ToProcess } from './messages.js'

const LONGEST_SILENCE = 10_000
/** A definition that takes longer to load than this is not waited for, and its files are checked again later. */
const LONGEST_WAIT = 2500

export interface ProcessEvents {
  /** It has become ready, or has failed. */
  onSettled(): void
  /** Something for the user to know. `isFatal` is false if the schema is still in use. */
  onNotice(message: string, more: { isFatal: boolean }): void
  onOutput(text: string): void
}

export class DefinitionProcess {
  /** The definition file and all that it imports. */
  readonly stamps: Stamps
  private state: 'loading' | 'ready' | 'ended' = 'loading'
  /** It stopped while it was checking a text, so another text may do better. */
  failedOnText = false
  private readonly child: ChildProcess
  private readonly started: Promise<void>
  private stopWaiting = (): void => {}
  private readonly sent = new Map<string, OpenText>()
  private readonly pending = new Map<number, (answer: Extract<FromProcess, { kind: 'answer' }> | undefined) => void>()
  private lastId = 0
  private watchdog: NodeJS.Timeout | undefined

  constructor(
    private readonly definitionFile: string,
    editor: EditorFacts,
    private readonly events: ProcessEvents,
  ) {
    this.stamps = { [definitionFile]: stampOf(definitionFile) }
    this.child = fork(fileURLToPath(new URL('./lsp-child.js', import.meta.url)), {
      cwd: path.dirname(definitionFile),
      execArgv: [],
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    })
    this.child.on('message', (message: FromProcess) => this.receive(message))
    this.child.on('error', (error) => this.fail(`its process failed: ${error.message}`))
    this.child.on('exit', (status, signal) =>
      this.fail(`it ended its process with ${signal ?? `exit code ${status}`}.`),
    )
    this.child.stdout?.once('data', () => {
      const message = `${definitionFile} prints to stdout, which also goes into what the jeson command prints. See the log.`
      events.onNotice(message, { isFatal: false })
    })
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.on('data', (data) => events.onOutput(`${data}`))
    this.started = new Promise((resolve) => {
      this.stopWaiting = resolve
      setTimeout(resolve, LONGEST_WAIT).unref()
    })
    this.send({ kind: 'start', definitionFile, editor })
    this.watch()
  }

  /** Gives nothing if the process cannot answer. */
  async ask(request: FeatureRequest, texts: ReadonlyMap<string, OpenText>): Promise<{ result: unknown } | undefined> {
    await this.started
    if (this.state !== 'ready') return undefined
    for (const file of new Set([...this.sent.keys(), ...texts.keys()])) {
      const text = texts.get(file)
      if (text !== this.sent.get(file)) this.send({ kind: 'text', file, text })
      if (text) this.sent.set(file, text)
      else this.sent.delete(file)
    }
    const id = ++this.lastId
    const answer = await new Promise<Extract<FromProcess, { kind: 'answer' }> | undefined>((resolve) => {
      this.pending.set(id, resolve)
      this.send({ kind: 'request', id, request })
      if (this.pending.size === 1) this.watch()
    })
    if (answer?.fault !== undefined) this.events.onOutput(answer.fault)
    return answer && answer.fault === undefined ? { result: answer.result } : undefined
  }

  stop(): void {
    this.state = 'ended'
    clearTimeout(this.watchdog)
    this.child.kill('SIGKILL')
    this.stopWaiting()
    for (const settle of this.pending.values()) settle(undefined)
    this.pending.clear()
  }

  private send(message: ToProcess): void {
    // A failure to send comes with an exit, which has more to say.
    this.child.send(message, () => {})
  }

  /** Starts the time within which the process must be heard from, if anything is expected of it. */
  private watch(): void {
    clearTimeout(this.watchdog)
    if (this.state === 'ready' && this.pending.size === 0) return
    const activity = this.state === 'loading' ? 'loading' : 'checking a file'
    this.watchdog = setTimeout(
      () => this.fail(`it was still ${activity} after ${LONGEST_SILENCE / 1000} seconds.`),
      LONGEST_SILENCE,
    )
  }

  private receive(message: FromProcess): void {
    if (this.state === 'ended') return
    if (message.kind === 'imports') Object.assign(this.stamps, { ...message.stamps, ...this.stamps })
    else if (message.kind === 'failed') this.fail(message.reason)
    else if (message.kind === 'ready') {
      this.state = 'ready'
      this.stopWaiting()
      this.watch()
      this.events.onSettled()
    } else if (message.kind === 'answer') {
      this.pending.get(message.id)?.(message)
      this.pending.delete(message.id)
      this.watch()
    }
  }

  private fail(reason: string): void {
    if (this.state === 'ended') return
    this.failedOnText = this.pending.size > 0
    this.stop()
    this.events.onNotice(`The schema in ${this.definitionFile} is not in use: ${reason}`, { isFatal: true })
    this.events.onSettled()
  }
}
