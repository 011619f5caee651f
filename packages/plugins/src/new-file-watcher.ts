// Tells a bundler's watcher of a file that appears, or that an install replaces.
// It may miss a path that is not there yet, and its folder may hold the build's own output.
// So this polls, and writes to a file that it does watch.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { realPathOf } from '@jeson/loader/node'
import { haveChanged, type Stamps, stampsOf } from '@jeson/project'

const POLL = 250

export class NewFileWatcher {
  private readonly folder = realPathOf(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-watch-')))
  /** The file to watch in their place. */
  readonly signal = path.join(this.folder, 'signal')
  private stamps: Stamps = {}
  private readonly timer = setInterval(() => this.check(), POLL).unref()

  constructor() {
    fs.writeFileSync(this.signal, '')
    process.once('exit', this.close)
  }

  /** For missing files, for those of packages, and for folders in which a new name counts. */
  add(paths: readonly string[]): void {
    Object.assign(this.stamps, stampsOf(paths.filter((each) => !(each in this.stamps))))
  }

  readonly close = (): void => {
    clearInterval(this.timer)
    process.off('exit', this.close)
    fs.rmSync(this.folder, { recursive: true, force: true })
  }

  private check(): void {
    if (!haveChanged(this.stamps)) return
    this.stamps = stampsOf(Object.keys(this.stamps))
    // A cleaner of temporary files may have taken it.
    fs.mkdirSync(this.folder, { recursive: true })
    fs.writeFileSync(this.signal, `${Date.now()}`)
  }
}
