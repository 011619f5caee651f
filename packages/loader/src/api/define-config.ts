// `defineConfig`.
import type { StandardSchema } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'

/** Gives its options back, typed. Default-export them from `jeson.config.ts`, for the app, the command and the editor. */
export function defineConfig<Schema extends StandardSchema | undefined = undefined>(
  options: LoadOptions<Schema>,
): LoadOptions<Schema>
/** Gives several definitions back, each with its own schema's type. */
export function defineConfig<Definitions extends readonly LoadOptions[]>(definitions: [...Definitions]): Definitions
export function defineConfig(options: unknown): unknown {
  return options
}
