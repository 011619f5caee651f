// Checks the type that each encrypted value states against the schema, which takes no key.
import { childShape, type Issue, typeNameOf, type Variant } from '@jeson/schema/validation'
import { currentPath } from '../renames/renames.js'
import type { Converted } from './load.js'

/** By sops' name for a type: what to call it, and the kinds of setting that may take it. */
const TYPES: Readonly<Record<string, { readonly name: string; readonly kinds: readonly string[] }>> = {
  str: { name: 'string', kinds: ['string'] },
  int: { name: 'integer', kinds: ['number', 'integer', 'bigint'] },
  float: { name: 'number', kinds: ['number', 'integer', 'bigint'] },
  bool: { name: 'boolean', kinds: ['boolean'] },
}

function mayTake({ kind, values, lenient, coerces }: Variant, kinds: readonly string[]): boolean {
  if (lenient || coerces || kind === 'any' || kind === 'own') return true
  return values ? values.some((value) => kinds.includes(typeof value)) : kinds.includes(kind)
}

export function wrongStatedTypes({ sources, resolution, shape: root }: Converted): Issue[] {
  const values = sources.fileLayers.flatMap(({ encrypted }) => [...(encrypted?.values ?? [])])
  return values.flatMap(([node, { path: written, type }]): Issue[] => {
    const path = currentPath(written, sources.oldNames?.renames ?? [])
    const [stated, shape] = [TYPES[type], path.reduce(childShape, root)]
    if (!stated || shape.length === 0 || shape.some((variant) => mayTake(variant, stated.kinds))) return []
    const message = `expected ${typeNameOf(shape)}, got an encrypted ${stated.name}`
    const isOverridden = resolution.trace(path).origin.node !== node
    return isOverridden ? [] : [{ code: 'invalid-value', path, message, isStock: true }]
  })
}
