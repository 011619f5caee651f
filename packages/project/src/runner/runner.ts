// Runs one of the project's modules in a child process, so that the tool goes on whatever that code does.
import { type ChildProcess, fork } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { JesonError } from '@jeson/core'
import { diagnoseAll, wholeOf } from '@jeson/core/report'
import { type Stamps, stampOf } from '../stamps.js'
import type { Tasks } from './child.js'
import type { FromChild, Reason, TaskReply, ToChild } from './messages.js'

export interface RunnerOptions {
  /** The built module that the child starts with. It calls `serveTasks`. */
  readonly taskModule: URL
  /** How many seconds the child may take to load, and then to finish its next task. */
  readonly timeout: number
  /** Default: this process's. */
  readonly cwd?: string
  /** Takes what the child prints. Without it, the child prints where this process does. */
  onOutput?(text: string, stream: 'stdout' | 'stderr'): void
  /** The child has failed to load, crashed, exited or timed out, and is gone. */
  onFailure?(reason: Reason): void
}

/**
 * A runner has one child for life, and keeps this process alive only while it waits for that child.
 * Node never unloads a module, so once `stamps` have changed, the owner stops the runner and makes a new one:
 *
 *     const runner = new Runner<BuildTasks>('/app/jeson.config.ts', { taskModule, timeout: 60 })
 *     const { errors } = await runner.run('check', { file, build })
 */
export class Runner<Served extends Tasks> {
  /** The module and all that it imports. They are known even if it never finishes loading. */
  readonly stamps: Stamps
  /** Resolves when `state` is no longer `loading`. */
  readonly settled: Promise<void>
  /** After `load-failed`, the same code would fail again. After `crashed`, a new runner may do better. */
  state: 'loading' | 'ready' | 'load-failed' | 'crashed' | 'stopped' = 'loading'
  private endReason: Reason | undefined
  private readonly child: ChildProcess
  private readonly pending = new Map<number, (reply: TaskReply) => void>()
  private settle = (): void => {}
  private lastId = 0
  private timer: NodeJS.Timeout | undefined

  constructor(
    readonly file: string,
    private readonly options: RunnerOptions,
  ) {
    const { taskModule, cwd, onOutput } = options
    this.stamps = { [file]: stampOf(file) }
    this.settled = new Promise((resolve) => {
      this.settle = resolve
    })
    const output = onOutput ? 'pipe' : 'inherit'
    this.child = fork(fileURLToPath(taskModule), [], { cwd, execArgv: [], stdio: ['ignore', output, output, 'ipc'] })
    this.child.on('message', (message: FromChild) => this.receive(message))
    this.child.on('error', (error) => this.end('crashed', `its process failed: ${error.message}`))
    this.child.on('exit', (code, signal) =>
      this.end('crashed', `it ended with ${signal ?? `exit code ${code}, as after process.exit(${code})`}.`),
    )
    for (const name of ['stdout', 'stderr'] as const)
      this.child[name]?.on('data', (data) => onOutput?.(`${data}`, name))
    this.child.unref()
    // Bun's channel has no such method, and goes with its child.
    this.child.channel?.unref?.()
    this.send({ kind: 'load', file, parentPid: process.pid })
    this.restartTimer()
  }

  /** Throws a `JesonError` if the task throws, or if the child is gone before it has answered. */
  async run<Name extends keyof Served & string>(
    name: Name,
    ...[input]: Parameters<Served[Name]>
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    await this.settled
    const { result, reason } = await new Promise<TaskReply>((resolve) => {
      if (this.endReason !== undefined) return resolve({ reason: this.endReason })
      this.pending.set(++this.lastId, resolve)
      this.send({ kind: 'task', id: this.lastId, name, input })
      if (this.pending.size === 1) this.restartTimer()
    })
    if (reason === undefined) return result as Awaited<ReturnType<Served[Name]>>
    if (typeof reason !== 'string') throw new JesonError(reason)
    const at = wholeOf({ kind: 'file', name: path.relative('', this.file), file: this.file })
    const message = `cannot use this module: ${reason}`
    throw new JesonError(diagnoseAll([{ code: 'invalid-definition', message, at }]))
  }

  stop(): void {
    this.end('stopped', 'it was stopped.')
  }

  private send(message: ToChild): void {
    // A failure to send comes with an exit, which has more to say.
    this.child.send(message, () => {})
  }

  private restartTimer(): void {
    clearTimeout(this.timer)
    const isLoading = this.state === 'loading'
    if (!isLoading && this.pending.size === 0) return
    const { timeout } = this.options
    const reason = `it was still ${isLoading ? 'loading' : 'working on a file'} after ${timeout} seconds.`
    this.timer = setTimeout(() => {
      // If it is this process that was busy, the answer is waiting, and timers run before it is read.
      this.timer = setTimeout(() => this.end(isLoading ? 'load-failed' : 'crashed', reason), 100)
    }, timeout * 1000)
  }

  /** Other messages are the project's own, such as a `ready` for its process manager. */
  private receive(message: FromChild): void {
    // The first stamp of a file stays, so that a change while it loads is not missed. These may come after the exit.
    if (message?.kind === 'imports') Object.assign(this.stamps, { ...message.stamps, ...this.stamps })
    if (this.endReason !== undefined) return
    switch (message?.kind) {
      case 'loaded':
        this.state = 'ready'
        this.settle()
        this.restartTimer()
        break
      case 'reply':
        this.pending.get(message.id)?.(message)
        this.pending.delete(message.id)
        this.restartTimer()
        break
      case 'load-failed':
      case 'crashed':
        this.end(message.kind, message.reason)
    }
  }

  private end(state: 'load-failed' | 'crashed' | 'stopped', reason: Reason): void {
    if (this.endReason !== undefined) return
    this.state = state
    this.endReason = reason
    clearTimeout(this.timer)
    this.child.kill('SIGKILL')
    this.settle()
    for (const resolve of this.pending.values()) resolve({ reason })
    if (state !== 'stopped') this.options.onFailure?.(reason)
  }
}
