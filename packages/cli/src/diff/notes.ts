// What differs between two snapshots beside their values: the variables, the old names, and transforms that cannot run.
import { getOwn, type Path } from '@jeson/core/values'
import type { Snapshot } from './snapshot-types.js'

export interface Note {
  /**
   * `needed`: the variable is newly needed at run time. `unread`: the variable or flag no longer sets this path.
   * `renamed`: the path `from` is now this one. `transform`: the transform here has changed, and cannot be run.
   */
  readonly kind: 'needed' | 'unread' | 'renamed' | 'transform'
  readonly path: Path
  readonly variable?: string
  readonly from?: Path
}

export function notesOn(old: Snapshot, next: Snapshot): Note[] {
  const needed = next.needed.filter(({ variable }) => !old.needed.some((each) => each.variable === variable))
  const renamed = Object.entries(next.renamed).filter(
    ([from]) => old.files.length > 0 && !Object.hasOwn(old.renamed, from),
  )
  const unread = Object.entries(old.variables).flatMap(([key, names]) => {
    const now = getOwn(next.variables, key) as readonly string[] | undefined
    // A setting that is gone is a change of its own.
    return names
      .filter((name) => now?.includes(name) === false)
      .map((variable) => ({ variable, path: JSON.parse(key) }))
  })
  const transforms = Object.entries(next.leftOut).filter(
    ([key, { code }]) => Object.hasOwn(old.leftOut, key) && old.leftOut[key]?.code !== code,
  )
  return [
    ...needed.map(({ variable, path }): Note => ({ kind: 'needed', variable, path })),
    ...unread.map((each): Note => ({ kind: 'unread', ...each })),
    ...renamed.map(([from, to]): Note => ({ kind: 'renamed', from: from.split('.'), path: to.split('.') })),
    ...transforms.map(([key]): Note => ({ kind: 'transform', path: JSON.parse(key) })),
  ]
}
