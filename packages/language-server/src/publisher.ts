// Keeps the diagnostics of every open file up to date, with the editor's texts and with the disk.

import { haveChanged, type Stamps } from '@jeson/project'
import type { Diagnostic as EditorDiagnostic } from 'vscode-languageserver-types'
import type { Projects } from './projects.js'

/** Not every editor reports changes to files, and none knows what a schema imports. So the server looks itself. */
const POLL_INTERVAL = 300

export class Publisher {
  private readonly stamps = new Map<string, Stamps>()
  /** The files that are being checked, and whether each must be checked again afterwards. */
  private readonly running = new Map<string, boolean>()

  constructor(
    private readonly projects: Projects,
    private readonly publish: (uri: string, diagnostics: EditorDiagnostic[]) => void,
    private readonly onError: (thrown: unknown) => void,
  ) {
    setInterval(() => this.poll(), POLL_INTERVAL).unref()
  }

  /** Checks a file that was opened, edited or closed, and then the others, since it may have become a layer of any. */
  changed(file: string): void {
    if (!this.projects.textOf(file)) this.stamps.delete(file)
    this.check(file)
    for (const other of this.projects.openFiles) if (other !== file) this.check(other)
  }

  checkAll(): void {
    for (const file of this.projects.openFiles) this.check(file)
  }

  private poll(): void {
    try {
      if (this.projects.refresh()) this.checkAll()
      else
        for (const [file, stamps] of this.stamps) if (!this.running.has(file) && haveChanged(stamps)) this.check(file)
    } catch (thrown) {
      this.onError(thrown)
    }
  }

  /** Edits that arrive during a check are taken together by the next, so there is no need for a delay. */
  private check(file: string): void {
    const isRunning = this.running.has(file)
    this.running.set(file, isRunning)
    if (isRunning) return
    this.checkOnce(file)
      .catch(this.onError)
      .finally(() => {
        const isOutdated = this.running.get(file)
        this.running.delete(file)
        if (isOutdated) this.check(file)
      })
  }

  private async checkOnce(file: string): Promise<void> {
    const text = this.projects.textOf(file)
    const result = text && (await this.projects.ask({ feature: 'diagnostics', file }))
    if (!result || text !== this.projects.textOf(file)) return
    this.stamps.set(file, result.stamps)
    this.publish(text.uri, result.items)
  }
}
