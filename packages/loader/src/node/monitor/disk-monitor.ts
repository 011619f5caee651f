// Notices changes on disk, and holds a watcher's load back until the files are whole.
import { messageOf, refuse } from '@jeson/core/report'
import { DEFAULT_GRACE, type WatchOptions } from '../../contracts/watch-types.js'
import { attempt, type SteadyReader } from '../../platform/file-system.js'
import type { FileMonitor, MonitorHandlers } from '../../platform/platform.js'
import { Discovery } from '../discovery/discovery.js'
import { timers } from '../disk/builtins.js'
import { Disk } from '../disk/disk.js'
import { fileSystemOf } from '../reader/file-system.js'
import { FileEvents } from './file-events.js'
import { Grace } from './grace.js'

// All in milliseconds.
/** How long the files must stay as they were read. It outlasts the gap between the writes of one save. */
const QUIET = 10
/** After this long without a quiet moment, files that held still while they were read are enough. */
const LONGEST_UNREST = 1000
const SLOW_CHECK = 1000
const DEFAULT_POLL = 100

export class DiskMonitor implements FileMonitor {
  private readonly discovery: Discovery
  private readonly grace: Grace
  private events: FileEvents | undefined
  private disk: Disk | undefined
  /** The files as the last load had them. */
  private settled: Disk | undefined
  private timer: NodeJS.Timeout | undefined
  private isLoading = false
  private closed = false

  constructor(
    private readonly options: WatchOptions,
    private readonly handlers: MonitorHandlers,
  ) {
    this.discovery = new Discovery(options)
    this.grace = new Grace(options.grace ?? DEFAULT_GRACE)
    if (!options.files) this.discovery.bounds()
  }

  async start(): Promise<void> {
    const { poll, persistent } = this.options
    this.checkEvery(poll === true ? DEFAULT_POLL : poll || SLOW_CHECK)
    if (poll) return
    this.events = new FileEvents({ onHint: this.handlers.onHint, onLoss: (error) => this.fallBack(error) })
    this.events.follow(this.disk as Disk)
    // File events do not keep the process alive, and with `persistent: false` nothing else would while they start.
    this.timer?.ref()
    await this.events?.ready
    if (persistent === false) this.timer?.unref()
  }

  isCurrent(): boolean {
    return this.disk?.isCurrent() === true
  }

  /** Reads until the files hold still and none seems to be in the middle of a save. */
  readonly read: SteadyReader = async (read) => {
    const startedAt = performance.now()
    this.isLoading = true
    while (!this.closed) {
      const disk = new Disk(this.discovery.cwd, this.options.maxSize)
      const isOverdue = performance.now() - startedAt > LONGEST_UNREST
      if (isOverdue && this.disk) disk.readAhead(this.disk)
      const isSnapshot = isOverdue && disk.isCurrent()
      this.disk = disk
      const result = attempt(() => read(fileSystemOf(disk, this.discovery)))
      const believableAt = this.grace.believableAt(disk)
      const isWhole =
        disk.states.size === 0 || this.isAsSettled(disk) || (isSnapshot && believableAt <= performance.now())
      if (isWhole || (await this.holdsStill(disk, believableAt))) return result()
    }
    return refuse({ code: 'closed', message: 'this watcher is closed' })
  }

  follow({ published }: { readonly published: boolean }): void {
    this.isLoading = false
    this.settled = this.disk
    if (published) this.grace.accept(this.disk as Disk)
    this.events?.follow(this.disk as Disk)
  }

  async close(): Promise<void> {
    this.closed = true
    timers.clearInterval(this.timer)
    await this.events?.close()
  }

  /** When only a remote text or a `ConfigFile` has changed, there is no save to wait for. */
  private isAsSettled({ states }: Disk): boolean {
    const { settled } = this
    return settled !== undefined && [...states.keys()].every((path) => settled.states.has(path)) && settled.isCurrent()
  }

  private async holdsStill(disk: Disk, until: number): Promise<boolean> {
    do {
      await new Promise((resolve) => timers.setTimeout(resolve, QUIET))
      if (this.closed || !disk.isCurrent()) return false
    } while (performance.now() < until)
    return true
  }

  /** File events miss some changes, such as a retargeted link. Finding one this way also means that a watch is stale. */
  private checkEvery(interval: number): void {
    timers.clearInterval(this.timer)
    this.timer = timers.setInterval(() => {
      if (this.isLoading || this.isCurrent()) return
      this.events?.restart()
      this.handlers.onHint()
    }, interval)
    if (this.options.persistent === false) this.timer.unref()
  }

  private fallBack(cause: unknown): void {
    const { events } = this
    if (!events || this.closed) return
    this.events = undefined
    void events.close()
    this.checkEvery(DEFAULT_POLL)
    const message = `file events are not to be had, so the files are polled from now on: ${messageOf(cause)}`
    this.handlers.onError({ code: 'watch-failed', message, cause })
  }
}
