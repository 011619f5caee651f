// Lets a bundler plug-in follow the loads of a module that it runs, whichever copy of the package that module imports.
import type { LoadOptions } from '../contracts/options.js'

export const OBSERVER: unique symbol = Symbol.for('jeson.observer')

/** The other types are those of higher floors, and the observer names them. */
export interface Observer<Disk = unknown, Load = unknown, Secrets = unknown> {
  /** Gives the options to load with. */
  adjust<Options extends LoadOptions>(options: Options): Options
  /** Called before anything is read from it. */
  onDisk(disk: Disk): void
  /** Called for a refused load too. */
  onLoad(load: Load, secrets: Secrets): void
}

export const observer = (): Observer | undefined => (globalThis as { [OBSERVER]?: Observer })[OBSERVER]

export const adjusted = <Options extends LoadOptions>(options: Options): Options =>
  observer()?.adjust(options) ?? options
