// The bundler's side of the thread that runs one definition file. A new one takes over when that file's code changes.
import path from 'node:path'
import { SHARE_ENV, Worker } from 'node:worker_threads'
import { type Diagnostic, JesonError } from '@jeson/core'
import { diagnoseAll, messageOf, wholeOf } from '@jeson/core/report'
import { haveChanged, type Stamps, stampOf } from '@jeson/project'
import type { Answers } from './answers.js'
import type { FromWorker, Question, Reply } from './worker.js'

const threads = new Map<string, DefinitionThread>()

export class DefinitionThread {
  /** The definition file and all that it imports. */
  readonly stamps: Stamps
  private readonly worker: Worker
  private readonly pending = new Map<number, (reply: Reply) => void>()
  private lastId = 0
  /** Why it can no longer answer. */
  private ended: string | undefined
  private isReplaced = false

  static for(file: string): DefinitionThread {
    const known = threads.get(file)
    if (known && !known.ended && !haveChanged(known.stamps)) return known
    if (known) {
      known.isReplaced = true
      known.rest()
    }
    const thread = new DefinitionThread(file)
    threads.set(file, thread)
    return thread
  }

  private constructor(private readonly file: string) {
    this.stamps = { [file]: stampOf(file) }
    const script = new URL('./build-worker.js', import.meta.url)
    this.worker = new Worker(script, { workerData: file, env: SHARE_ENV, execArgv: [] })
    this.worker.on('message', (message: FromWorker) => {
      if ('stamps' in message) Object.assign(this.stamps, { ...message.stamps, ...this.stamps })
      else this.pending.get(message.id)?.(message)
    })
    this.worker.on('error', (error) => this.end(messageOf(error)))
    this.worker.on('exit', (status) => this.end(`it called process.exit(${status}).`))
  }

  /** Throws a `JesonError` if the definition cannot answer. */
  async ask<Name extends keyof Answers>(
    name: Name,
    ...args: Parameters<Answers[Name]>
  ): Promise<Awaited<ReturnType<Answers[Name]>>> {
    if (this.isReplaced) return DefinitionThread.for(this.file).ask(name, ...args)
    if (this.ended) throw new JesonError(this.diagnosticsOf(this.ended))
    const id = ++this.lastId
    this.worker.ref()
    const { result, fault } = await new Promise<Reply>((resolve) => {
      this.pending.set(id, resolve)
      this.worker.postMessage({ id, name, args } satisfies Question)
    })
    this.pending.delete(id)
    this.rest()
    if (fault !== undefined) throw new JesonError(typeof fault === 'string' ? this.diagnosticsOf(fault) : fault)
    return result as Awaited<ReturnType<Answers[Name]>>
  }

  private rest(): void {
    if (this.pending.size > 0) return
    if (this.isReplaced) void this.worker.terminate()
    else this.worker.unref()
  }

  private end(reason: string): void {
    this.ended ??= reason
    for (const [id, settle] of this.pending) settle({ id, fault: this.ended })
  }

  private diagnosticsOf(reason: string): Diagnostic[] {
    const at = wholeOf({ kind: 'file', name: path.relative('', this.file), file: this.file })
    return diagnoseAll([{ code: 'invalid-definition', message: `cannot use this definition: ${reason}`, at }])
  }
}
