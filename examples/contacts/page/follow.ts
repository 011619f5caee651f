// Keeps the page up to date with the server, and shows whether it is.
import { Unreachable } from './call.js'
import { byId } from './element.js'
import { showText } from './messages.js'

const RETRY_DELAY = 1000

/** Calls the listener when something has changed on the server, and when the connection comes or goes. */
function onServerChange(listener: () => void): void {
  const tabs = new BroadcastChannel('changes')
  tabs.onmessage = listener
  const tellAll = (): void => {
    tabs.postMessage(null)
    listener()
  }
  // A browser has six connections to a server for all its tabs. So only the tab with the lock keeps one open.
  void navigator.locks.request('changes', () => {
    const events = new EventSource('/events')
    events.onmessage = tellAll
    events.onerror = tellAll
    return new Promise(() => {}) // held until the tab closes
  })
}

/** Runs `refresh` now and after each change, and again if the server cannot be reached. */
export function follow(refresh: () => Promise<void>): void {
  let queue = Promise.resolve()
  let isQueued = false
  let retry: ReturnType<typeof setTimeout> | undefined

  async function run(): Promise<void> {
    isQueued = false
    clearTimeout(retry)
    const error = await refresh().catch((thrown: Error) => thrown)
    const isLive = !(error instanceof Unreachable)
    showText('connection', isLive ? 'Live' : 'Reconnecting…')
    byId('connection').classList.toggle('live', isLive)
    if (!isLive) retry = setTimeout(enqueue, RETRY_DELAY)
    else if (error) showText('failure', error.message)
  }

  // One refresh at a time, so that an older answer never lands on a newer one.
  function enqueue(): void {
    if (!isQueued) queue = queue.then(run)
    isQueued = true
  }

  onServerChange(enqueue)
  enqueue()
}
