import type { FSWatcher } from 'chokidar'
import { paths } from '../node.js'
import type { Disk } from '../sources/disk.js'

const OUT_OF_HANDLES = new Set(['ENOSPC', 'EMFILE', 'ENFILE', 'ENOMEM'])

export interface FileEventHandlers {
  /** Something may have changed. Events are only hints: what is on disk decides. */
  readonly onHint: () => void
  readonly onOutOfHandles: (error: Error) => void
}

/** Keeps chokidar watching the paths that the latest load looked at. */
export class FileEvents {
  private readonly handlers: FileEventHandlers
  private watched: readonly string[] = []
  private watcher: FSWatcher | undefined
  private stopWaiting: (() => void) | undefined
  private closed = false
  private restartQueued = false
  /** Settles when the latest set of paths is being watched. */
  ready: Promise<void> = Promise.resolve()

  constructor(handlers: FileEventHandlers) {
    this.handlers = handlers
  }

  follow(disk: Disk): void {
    const wanted = new Set<string>()
    for (const [path, { kind, listing }] of disk.sightings) {
      if (kind === 'folder' && !listing) continue
      wanted.add(path)
      // Behind a link the file is elsewhere. When the link is retargeted this path changes, and the watch moves with it.
      if (kind !== 'absent') wanted.add(disk.realPathOf(path))
    }
    if (wanted.size === this.watched.length && this.watched.every((path) => wanted.has(path))) return
    this.watched = [...wanted]
    this.restart()
  }

  /** Starts afresh. Chokidar shares handles by path, so the old ones must be gone first, or a stale one is reused. */
  restart(): void {
    if (this.restartQueued || this.closed) return
    this.restartQueued = true
    this.ready = this.ready.then(async () => {
      await this.stop()
      this.restartQueued = false
      if (this.closed || this.watched.length === 0) return
      await this.start()
      // Whatever happened between the two watchers had no event.
      this.handlers.onHint()
    })
  }

  private async start(): Promise<void> {
    // Loaded here, so that an app that only loads its config never pays for it.
    const { watch } = await import('chokidar')
    if (this.closed) return
    const { watched, handlers } = this
    const names = new Set(watched.flatMap((path) => path.split(paths.sep)))
    // The watcher's own timer is what keeps the process alive.
    const options = { persistent: false, ignoreInitial: true, ignorePermissionErrors: true, atomic: false, depth: 0 }
    const watcher = watch([...watched], options)
    this.watcher = watcher
    watcher.on('all', handlers.onHint)
    // Chokidar holds back repeats for 50 ms, and has no event for a swap of Kubernetes' `..data`. Raw events have both.
    watcher.on('raw', (_event, path) => {
      const name = paths.basename(path ?? '')
      if (name === '' || name.startsWith('..') || names.has(name)) handlers.onHint()
    })
    // Other errors concern one path. The load reports those better, and the slow check still covers the path.
    watcher.on('error', (error) => {
      if (OUT_OF_HANDLES.has(`${(error as NodeJS.ErrnoException).code}`)) handlers.onOutOfHandles(error as Error)
    })
    return new Promise((resolve) => {
      this.stopWaiting = resolve
      watcher.once('ready', resolve)
    })
  }

  private async stop(): Promise<void> {
    const { watcher } = this
    this.watcher = undefined
    // A handle that fails to close is gone all the same.
    await watcher?.close().catch(() => {})
  }

  async close(): Promise<void> {
    this.closed = true
    this.stopWaiting?.()
    this.ready = this.ready.then(() => this.stop())
    await this.ready
  }
}
