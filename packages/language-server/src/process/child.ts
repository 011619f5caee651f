// Entry point: the process that runs one `jeson.config.ts`, and answers for the files beneath it.

import { Worker } from 'node:worker_threads'
import { diagnoseAll, messageOf, Refusal } from '@jeson/core/report'
import { loadWithStamps } from '@jeson/project'
import { answer } from '../features.js'
import { type EditorFacts, Workspace } from '../model/workspace.js'
import type { FromProcess, ToProcess } from './messages.js'

// Taken now, since the project's code may replace it.
const sendToServer = (process.send as NonNullable<typeof process.send>).bind(process)
const send = (message: FromProcess): Promise<unknown> => new Promise((resolve) => sendToServer(message, resolve))

let workspace: Workspace

// Only another thread can end a process whose code never returns, should the server be killed meanwhile.
const ORPHAN_CHECK = `setInterval(() => {
  try { process.kill(${process.ppid}, 0) } catch { process.kill(process.pid, 'SIGKILL') }
}, 1000)`
new Worker(ORPHAN_CHECK, { eval: true }).unref()

async function start(definitionFile: string, editor: EditorFacts): Promise<void> {
  try {
    // The message must have left before code runs that may never return.
    const definitions = await loadWithStamps(definitionFile, (stamps) => send({ kind: 'imports', stamps }))
    workspace = new Workspace(editor, definitions)
    send({ kind: 'ready' })
  } catch (thrown) {
    const [first] = thrown instanceof Refusal ? diagnoseAll(thrown.problems) : []
    send({ kind: 'failed', reason: first ? `${first.origin}  ${first.message}` : messageOf(thrown) })
  }
}

process.on('message', (message: ToProcess) => {
  if (message.kind === 'start') void start(message.definitionFile, message.editor)
  else if (message.kind === 'text') workspace.setText(message.file, message.text)
  else {
    answer(workspace, message.request).then(
      (result) => send({ kind: 'answer', id: message.id, result }),
      (thrown) => send({ kind: 'answer', id: message.id, fault: messageOf(thrown) }),
    )
  }
})
// The project's code may have left a timer or a server running.
process.on('disconnect', () => process.exit())
