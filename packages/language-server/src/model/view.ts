// One config in one mode: leads from a place in a file's text to its place in the merged value, and to its schema.
import { unlessRefused } from '@jeson/core/report'
import { merge, type Node, type Provenance, type Resolution, UNKNOWN } from '@jeson/core/tree'
import type { Path, PlainObject } from '@jeson/core/values'
import { currentPath, type PartialLoad, resolutionOf } from '@jeson/loader/pipeline'
import type { Step } from '@jeson/project'
import { childShape, narrow, narrowByLiterals, type Shape } from '@jeson/schema/validation'
import { type Chain, isBroken } from './syntax.js'

type ResolvedLoad = PartialLoad & Required<Pick<PartialLoad, 'options' | 'sources' | 'resolution'>>

export const isResolved = (load: PartialLoad): load is ResolvedLoad => load.resolution !== undefined

export interface Located {
  readonly resolution: Resolution
  /** One for each step of a chain. An operand that is no container has the place of its expression. */
  readonly places: readonly Provenance[]
  readonly last: Provenance
}

const isContainerNode = ({ kind }: Node): boolean => kind === 'dictionary' || kind === 'list'

export class View {
  /** Resolves as if no variable were set. So, unlike the load's own, it follows `env.NAME ?? …` to the fallback. */
  readonly resolution: Resolution

  constructor(
    readonly load: ResolvedLoad,
    /** False if some layer could not be read at all. */
    readonly isWhole: boolean,
  ) {
    this.resolution = this.resolve(load.sources.root)
  }

  private resolve(root: Node): Resolution {
    const { sources, options, host } = this.load
    return resolutionOf(root, sources, { options, host })
  }

  get files(): string[] {
    return this.load.sources.layers.flatMap(({ source }) => source.file ?? [])
  }

  /** The config as it is with one file on top, so that nothing in that file is overridden. */
  upTo(file: string): Resolution {
    const { sources } = this.load
    const count = sources.layers.findIndex(({ source }) => source.file === file) + 1
    return this.resolve(merge(sources.layers.slice(0, count || undefined)))
  }

  /** In the whole config, unless a later layer has replaced what holds the place. */
  locate(file: string, chain: Chain): Located | undefined {
    const current = this.underNewNames(chain)
    return locateIn(this.resolution, file, current) ?? locateIn(this.upTo(file), file, current)
  }

  currentPath(written: Path): Path {
    return currentPath(written, this.load.sources.oldNames?.renames ?? [])
  }

  /** The chain as it would be if the file had no old names. The steps that it gains have the node of the last old key. */
  private underNewNames(chain: Chain): Chain {
    return (this.load.sources.oldNames?.renames ?? []).reduce((steps, { from, to }) => {
      const last = steps[from.length]
      if (!last || from.some((key, index) => steps[index + 1]?.key !== key)) return steps
      return [...steps.slice(0, 1), ...to.map((key) => ({ ...last, key })), ...steps.slice(from.length + 1)]
    }, chain)
  }

  /**
   * What the schema takes at the end of a chain, with each union narrowed by the keys that are there.
   * The key that is being typed does not narrow it.
   */
  shapeAt(file: string, written: Chain, typed?: string | number): Shape {
    const chain = this.underNewNames(written)
    const { resolution, places = [] } = this.locate(file, chain) ?? this.locate(file, chain.slice(0, -1)) ?? {}
    let { shape } = this.load
    for (const [index, step] of chain.entries()) {
      const place = places[index]
      if (step.key !== undefined)
        shape = childShape(shape, typeof step.key === 'number' ? (place?.key ?? step.key) : step.key)
      const value =
        resolution && place && shape.length > 1 ? unlessRefused(() => scalarsOf(resolution, place)) : undefined
      if (!value) continue
      const isLast = index === chain.length - 1
      delete value[`${isLast ? typed : chain[index + 1]?.key}`]
      shape = isLast ? narrow(shape, value) : narrowByLiterals(shape, value)
    }
    return shape
  }
}

/** A dictionary's keys, with those values that can tell a union's options apart. */
function scalarsOf(resolution: Resolution, place: Provenance): PlainObject | undefined {
  const origin = resolution.originOf(place)
  if (origin.node.kind !== 'dictionary') return undefined
  return Object.fromEntries(
    origin.members().map((member) => {
      const { node } = resolution.originOf(member)
      return [member.key, node.kind === 'scalar' && !isBroken(node) && node.made !== 'no-match' ? node.value : UNKNOWN]
    }),
  )
}

function locateIn(resolution: Resolution, file: string, chain: Chain): Located | undefined {
  function placeOfStep(holder: Provenance, { node, key }: Step): Provenance | undefined {
    if (key === undefined) return isContainerNode(node) ? holder.inner(node) : holder
    const container = resolution.originOf(holder)
    if (typeof key === 'string') return container.child(key)
    // After `+=`, an element's index is not the one that it has in its file.
    const isHere = (member: Provenance | undefined): boolean =>
      member?.node.start === node.start && member.node.source.file === file
    return isHere(container.child(key)) ? container.child(key) : container.members().find(isHere)
  }
  return unlessRefused(() => {
    const places = [resolution.root]
    for (const step of chain.slice(1)) {
      const place = placeOfStep(places.at(-1) as Provenance, step)
      if (!place) return undefined
      places.push(place)
    }
    return { resolution, places, last: places.at(-1) as Provenance }
  })
}
