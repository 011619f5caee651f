// Waits for the app's own async code within a reload, so that code which hangs cannot stop the later ones.
import { bounded, LONGEST_CHECK } from '../remote/timing.js'

/** How often a wait looks for a newer change, in milliseconds. File events may be off, so it cannot rely on them. */
const LOOK_INTERVAL = 50

export interface Wait {
  /** Whether the files and sources are still as the reload found them. */
  isCurrent(): boolean
  /** The milliseconds that the work is given in any case, before a newer change ends it. */
  readonly atLeast: number
  /** Aborts when the watcher closes. */
  readonly closing: AbortSignal
}

/** Gives up on `work` at the time limit, on close, or for a newer change. Its signal aborts then. */
export async function untilSuperseded<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  wait: Wait,
): Promise<Result> {
  const { isCurrent, atLeast, closing } = wait
  const controller = new AbortController()
  const close = (): void => controller.abort(new Error('the watcher is closed'))
  const startedAt = performance.now()
  const timer = setInterval(() => {
    if (performance.now() - startedAt >= atLeast && !isCurrent())
      controller.abort(new Error('a newer change came first'))
  }, LOOK_INTERVAL)
  closing.addEventListener('abort', close)
  if (closing.aborted) close()
  try {
    return await bounded(work, LONGEST_CHECK, controller.signal)
  } finally {
    clearInterval(timer)
    closing.removeEventListener('abort', close)
  }
}
