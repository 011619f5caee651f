// File events from chokidar.

import type { FSWatcher } from 'chokidar'
import { paths } from '../disk/builtins.js'
import type { Disk } from '../disk/disk.js'
import { type WatchSet, watchSetOf } from './watch-set.js'

const OUT_OF_HANDLES = new Set(['ENOSPC', 'EMFILE', 'ENFILE', 'ENOMEM'])

export interface FileEventHandlers {
  /** Something may have changed. Events are only hints: what is on disk decides. */
  readonly onHint: () => void
  /** There will be no more events, or none for some paths. */
  readonly onLoss: (cause: unknown) => void
}

/**
 * Keeps chokidar watching the folders that the latest load looked in. Given each path instead, it does the work of
 * every event once for each, and a busy log file beside the config takes half a core.
 */
export class FileEvents {
  private watched: WatchSet = { folders: new Map(), entries: new Set(), listed: new Set() }
  private watcher: FSWatcher | undefined
  private stopWaiting: (() => void) | undefined
  private closed = false
  private restartQueued = false
  /** Settles when the latest set of paths is being watched. */
  ready: Promise<void> = Promise.resolve()

  constructor(private readonly handlers: FileEventHandlers) {}

  follow(disk: Disk): void {
    const { folders } = this.watched
    this.watched = watchSetOf(disk)
    const wanted = this.watched.folders
    if (wanted.size !== folders.size || [...wanted].some(([path, stamp]) => folders.get(path) !== stamp)) this.restart()
  }

  /** Starts afresh. Chokidar shares handles by path, so the old ones must be gone first, or a stale one is reused. */
  restart(): void {
    if (this.restartQueued || this.closed) return
    this.restartQueued = true
    this.ready = this.ready.then(async () => {
      await this.stop()
      this.restartQueued = false
      if (this.closed || this.watched.folders.size === 0) return
      await this.start().catch(this.handlers.onLoss)
      // Whatever happened between the two watchers had no event.
      this.handlers.onHint()
    })
  }

  private async start(): Promise<void> {
    // Loaded here, so that an app that only loads its config never pays for it.
    const { watch } = await import('chokidar')
    if (this.closed) return
    const { handlers } = this
    const matters = (path: string): boolean => {
      const { folders, entries, listed } = this.watched
      return folders.has(path) || entries.has(path) || listed.has(paths.dirname(path))
    }
    const watcher = watch([...this.watched.folders.keys()], {
      // The reloader's own timer is what keeps the process alive.
      persistent: false,
      ignored: (path) => !matters(paths.normalize(path)),
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
      depth: 0,
    })
    this.watcher = watcher
    watcher.on('all', handlers.onHint)
    // Chokidar holds back repeats for 50 ms, and has no event for a swap of Kubernetes' `..data`. Raw events have both.
    watcher.on('raw', (_event, name, details) => {
      const folder = (details as { watchedPath?: string } | undefined)?.watchedPath
      const isOwnName = name === paths.basename(folder ?? '')
      if (!name || !folder || isOwnName || name.startsWith('..') || matters(paths.resolve(folder, name)))
        handlers.onHint()
    })
    // Other errors concern one path. The load reports those better, and the slow check still covers the path.
    watcher.on('error', (error) => {
      if (OUT_OF_HANDLES.has(`${(error as NodeJS.ErrnoException).code}`)) handlers.onLoss(error)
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
