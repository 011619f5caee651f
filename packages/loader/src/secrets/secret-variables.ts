// Which variables hold a secret, so that it stays one wherever else a file reads them.
import type { Source } from '@jeson/core/report'
import type { Node, Provenance } from '@jeson/core/tree'
import type { Environment } from '../platform/environment.js'
import { isShared } from './visits.js'

export class SecretVariables {
  /** Their whole text is a secret, or was expanded into one. */
  private readonly secret = new Set<string>()
  /** Their text is a secret, or a dictionary or an array with one in it. */
  private readonly holding = new Set<string>()

  constructor(private readonly environment: Environment | undefined) {}

  /** Notes that a secret came from a source. A `_FILE` variable's own text is only a path. */
  add({ kind, name, madeFrom = [], secret }: Source, { isWhole }: { isWhole: boolean }): void {
    if (kind !== 'variable' || (secret && madeFrom.length === 0)) return
    for (const each of isWhole ? [name, ...madeFrom] : madeFrom) this.secret.add(each)
    this.holding.add(name)
  }

  isSecret(source: Source): boolean {
    const names = new Set(source.madeFrom)
    for (const name of names) for (const inner of this.environment?.get(name)?.source.madeFrom ?? []) names.add(inner)
    return this.secret.has(source.name) || [...names].some((name) => this.holding.has(name))
  }

  isOrContainsSecret({ name }: Source): boolean {
    return this.holding.has(name)
  }
}

/** The texts that variables and flags gave to the value at a place. */
export function variableTextsIn(start: Provenance): unknown[] {
  const places = new Set([start])
  for (const place of places) {
    if (places.size > 1000) break
    // A file's shared node has nothing of theirs in it.
    if (place.node.source.kind === 'file' && isShared(place.node)) continue
    for (const next of [place.origin ?? place, ...place.inputs, ...place.members()]) places.add(next)
  }
  const nodes = [...places].map(({ node }) => node).filter(({ source }) => ['variable', 'flag'].includes(source.kind))
  return nodes.flatMap((node) => valueOfNode(node) ?? [])
}

export const valueOfNode = (node: Node): unknown =>
  node.kind === 'text' ? node.text : 'value' in node ? node.value : undefined
