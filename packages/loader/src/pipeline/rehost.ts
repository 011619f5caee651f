import { type Replay, replayOf } from '@jeson/core/resolve/replay.js'
import { validateSync } from '@jeson/schema/validation/standard.js'
import type { Sources } from '../sources/gather.js'
import { Draft, type Outcome } from './draft.js'
import { freeze } from './freeze.js'

type Rehosted = Pick<Outcome, 'warnings' | 'error'> & { readonly config?: unknown }

/** Gives the config of loaded sources for any further host. */
export function rehoster(sources: Sources): (host: object) => Rehosted {
  const { schema, maxExpansion } = sources.options
  let replay: Replay | undefined

  /** Only for a host that all is well with. Anything to report takes the full way, which keeps origins. */
  function quickly(host: object): Rehosted | undefined {
    replay ??= replayOf(sources.root)
    const input = replay(host)
    try {
      const result = input && (schema ? validateSync(schema, input.value) : { value: input.value, issues: undefined })
      if (!result || result.issues) return undefined
      return { config: freeze(result.value, input.value, input.foreign), warnings: [] }
    } catch {
      return undefined
    }
  }

  // A replay does not count what references add, so a limit that the app chose rules it out.
  return (host) =>
    (maxExpansion === undefined ? quickly(host) : undefined) ?? new Draft(sources, host, false).finishSync('resolve')
}
