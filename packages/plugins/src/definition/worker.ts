// Entry point: the thread that runs one `jeson.config.ts` for a bundler.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import type { Diagnostic } from '@jeson/core'
import { diagnoseAll, messageOf, Refusal } from '@jeson/core/report'
import { loadWithStamps, type Stamps } from '@jeson/project'
import { Answers } from './answers.js'

export interface Question {
  readonly id: number
  readonly name: keyof Answers
  readonly args: readonly unknown[]
}

export interface Reply {
  readonly id: number
  readonly result?: unknown
  /** Why there is no result. */
  readonly fault?: readonly Diagnostic[] | string
}

export type FromWorker = Reply | { readonly stamps: Stamps }

const port = parentPort as MessagePort
const send = (message: FromWorker): void => port.postMessage(message)
let answers: Promise<Answers> | undefined

port.on('message', async ({ id, name, args }: Question) => {
  try {
    answers ??= loadWithStamps(workerData, (stamps) => send({ stamps })).then((definitions) => new Answers(definitions))
    const loaded = await answers
    send({ id, result: await Reflect.apply(loaded[name], loaded, args) })
  } catch (thrown) {
    send({ id, fault: thrown instanceof Refusal ? diagnoseAll(thrown.problems) : messageOf(thrown) })
  }
})
