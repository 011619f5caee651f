// Waits for the app's own async code within a reload, so that code which hangs cannot stop the later ones.
import { platform } from '#platform'
import { bounded, LONGEST_CHECK } from '../remote/timing.js'

/** How often a wait looks for a newer change, in milliseconds. File events may be off, so it cannot rely on them. */
const LOOK_INTERVAL = 50

interface Wait {
  /** Whether the files and sources are still as the reload found them. */
  isCurrent(): boolean
  /** The milliseconds that the work is given in any case, before a newer change ends it. */
  readonly atLeast: number
  /** Ends the wait at once. */
  readonly signal: AbortSignal
  onSuperseded?(): void
}

/** Gives up on `work` at the time limit, or for a newer change. The signal that `work` gets aborts then. */
export async function untilSuperseded<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  wait: Wait,
): Promise<Result> {
  const { isCurrent, atLeast, signal, onSuperseded } = wait
  const controller = new AbortController()
  const abort = (): void => controller.abort(signal.reason)
  const startedAt = performance.now()
  const timer = setInterval(() => {
    if (performance.now() - startedAt < atLeast || isCurrent()) return
    onSuperseded?.()
    controller.abort(new Error('a newer change came first'))
  }, LOOK_INTERVAL)
  // Whether a watcher keeps the process alive is for its `persistent` to say.
  timer.unref?.()
  signal.addEventListener('abort', abort)
  if (signal.aborted) abort()
  try {
    return await bounded(work, LONGEST_CHECK, controller.signal)
  } finally {
    clearInterval(timer)
    signal.removeEventListener('abort', abort)
  }
}

/** The same for work that has begun. A schema that is not async ends within this turn, and so is spared the timers. */
export async function settledOrSuperseded<Result>(work: Promise<Result>, wait: Wait): Promise<Result> {
  const isSlow = await new Promise<boolean>((resolve, reject) => {
    work.then(() => resolve(false), reject)
    platform.defer(() => resolve(true))
  })
  return isSlow ? untilSuperseded(() => work, wait) : work
}
