// The options that all plug-ins take.
import { aBoolean, checkOptions } from '@jeson/core/report'

export interface PluginOptions {
  /** Whether the bundle is for browsers, and so may hold no secret. Default: what the bundler says, or else true. */
  browser?: boolean | undefined
}

export function checkPluginOptions(options: PluginOptions): void {
  checkOptions('the jeson plug-in', options, { browser: aBoolean })
}
