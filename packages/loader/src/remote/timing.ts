// The waits between requests to a store. All are in milliseconds.

export const DEFAULT_INTERVAL = 30_000
export const DEFAULT_TIMEOUT = 10_000
/** How long the app's own async check of a change may take, where there is another config to go on with. */
export const LONGEST_CHECK = 30_000

/** A little less than `delay`, by chance, so that processes which started together drift apart. */
export const jittered = (delay: number, spread = 0.2): number => delay * (1 - spread * Math.random())

/** The wait after this many failures in a row. It doubles from a second, and half of it is left to chance. */
export function backoff(failures: number, interval: number): number {
  const longest = Math.max(interval, Math.min(DEFAULT_INTERVAL, 16 * interval))
  return jittered(Math.min(longest, Math.min(interval, 1000) * 2 ** (failures - 1)), 0.5)
}

/** Ends early if the signal aborts. It does not keep a process alive: a watcher's file monitor decides that. */
export function pause(delay: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    // A time that has passed gives a negative delay, of which Node 24 warns.
    const timer = setTimeout(end, Math.max(0, delay))
    timer.unref?.()
    signal.addEventListener('abort', end)
    if (signal.aborted) end()
  })
}

/** For work that someone waits for: the process must not end during its pauses. */
export function keptAlive<Result>(work: Promise<Result>): Promise<Result> {
  const timer = setInterval(() => {}, DEFAULT_TIMEOUT)
  return work.finally(() => clearInterval(timer))
}

/** In a page, waits while its tab is hidden. */
export function whileHidden(signal: AbortSignal): Promise<void> | undefined {
  const { document } = globalThis as { document?: EventTarget & { hidden: boolean } }
  if (!document?.hidden || signal.aborted) return undefined
  return new Promise((resolve) => {
    const end = (): void => {
      document.removeEventListener('visibilitychange', end)
      signal.removeEventListener('abort', end)
      resolve()
    }
    document.addEventListener('visibilitychange', end)
    signal.addEventListener('abort', end)
  })
}

/** Gives up on `work` after the timeout, or when `outer` aborts, even if it pays its signal no heed. */
export async function bounded<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  timeout: number,
  outer?: AbortSignal,
): Promise<Result> {
  const controller = new AbortController()
  const abort = (): void => controller.abort(outer?.reason)
  const timer = setTimeout(() => controller.abort(new Error(`no answer within ${Math.round(timeout)} ms`)), timeout)
  // A reading that someone waits for is kept alive by that caller.
  timer.unref?.()
  outer?.addEventListener('abort', abort)
  try {
    outer?.throwIfAborted()
    return await new Promise<Result>((resolve, reject) => {
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
      Promise.resolve(work(controller.signal)).then(resolve, reject)
    })
  } finally {
    clearTimeout(timer)
    outer?.removeEventListener('abort', abort)
  }
}
