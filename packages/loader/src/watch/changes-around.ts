// Finds the changes that concern one path, without a pass over all of them for each subscriber.
import type { Path } from '@jeson/core/values'
import type { Change } from '../contracts/watch-types.js'

/** The changes at one path and beneath it, by their positions in the whole list. */
interface Branch {
  readonly at: number[]
  readonly within: number[]
  readonly children: Map<string, Branch>
}

const newBranch = (): Branch => ({ at: [], within: [], children: new Map() })

const trees = new WeakMap<readonly Change[], Branch>()

function treeOf(changes: readonly Change[]): Branch {
  const root = newBranch()
  for (const [position, { path }] of changes.entries()) {
    let branch = root
    for (const key of path) {
      branch.within.push(position)
      if (!branch.children.has(`${key}`)) branch.children.set(`${key}`, newBranch())
      branch = branch.children.get(`${key}`) as Branch
    }
    branch.at.push(position)
  }
  return root
}

/** Those above the path, at it and beneath it, in their order. */
export function changesAround(path: Path, changes: readonly Change[]): Change[] {
  if (!trees.has(changes)) trees.set(changes, treeOf(changes))
  const branches = [trees.get(changes)]
  for (const key of path) branches.push(branches.at(-1)?.children.get(`${key}`))
  const positions = [...branches.flatMap((branch) => branch?.at ?? []), ...(branches.at(-1)?.within ?? [])]
  return positions.sort((left, right) => left - right).map((position) => changes[position] as Change)
}
