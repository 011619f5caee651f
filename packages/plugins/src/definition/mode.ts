// The mode in which a build reads a config.
import { modesOf } from '@jeson/loader/node'
import type { LoadOptions } from '@jeson/loader/pipeline'
import type { Build } from '../build.js'

/** The config's own comes first. A bundler's mode counts if the config has a file for it. */
export function modeFor(options: LoadOptions, { mode, development }: Pick<Build, 'mode' | 'development'>): string {
  if (options.mode !== undefined) return options.mode
  if (mode !== undefined && modesOf(options).includes(mode)) return mode
  return development ? 'development' : 'production'
}
