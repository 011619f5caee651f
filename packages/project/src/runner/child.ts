// The child's side of a runner: loads the project's module, and runs the tasks that the parent asks for.
import { Worker } from 'node:worker_threads'
import { diagnoseAll, messageOf, Refusal } from '@jeson/core/report'
import { stampsOfImports, stampsOfRequired } from '../imports.js'
import type { FromChild, Reason, ToChild } from './messages.js'

/** Functions by name. Each takes one JSON value, and gives one or a promise of one. */
export type Tasks = Record<string, (input: never) => unknown>

const reasonOf = (thrown: unknown): Reason =>
  thrown instanceof Refusal ? diagnoseAll(thrown.problems) : messageOf(thrown)

function exitWithParent(parentPid: number): void {
  // The project's code may have left a timer or a server running.
  process.on('disconnect', () => process.exit())
  // If that code never returns, only another thread can end the process.
  const check = `try { process.kill(${parentPid}, 0) } catch { process.kill(process.pid, 'SIGKILL') }`
  new Worker(`setInterval(() => { ${check} }, 1000)`, { eval: true }).unref()
}

/** A task module calls this once. `load` runs the project's file, and gives the tasks that use what it exports. */
export function serveTasks(load: (file: string) => Promise<Tasks>): void {
  // Taken now, since the project's code may replace it.
  const sendToParent = (process.send as NonNullable<typeof process.send>).bind(process)
  const send = (message: FromChild): Promise<unknown> => new Promise((resolve) => sendToParent(message, resolve))
  let tasks: Tasks

  async function start(file: string): Promise<void> {
    // This message must have left before code runs that may never return.
    await send({ kind: 'imports', stamps: await stampsOfImports(file) })
    tasks = await load(file)
    await send({ kind: 'imports', stamps: stampsOfRequired() })
    await send({ kind: 'loaded' })
  }

  process.on('message', async (message: ToChild) => {
    if (message.kind === 'load') {
      exitWithParent(message.parentPid)
      return start(message.file).catch((thrown) => send({ kind: 'load-failed', reason: reasonOf(thrown) }))
    }
    const { id, name, input } = message
    try {
      return await send({ kind: 'reply', id, result: await tasks[name]?.(input as never) })
    } catch (thrown) {
      return send({ kind: 'reply', id, reason: reasonOf(thrown) })
    }
  })
  process.on('uncaughtException', (thrown) => {
    // A handler of the project's own means that it wants to go on.
    if (process.listenerCount('uncaughtException') === 1) void send({ kind: 'crashed', reason: reasonOf(thrown) })
  })
}
