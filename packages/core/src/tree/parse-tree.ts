// Parses a text to a tree, in which plain data gets its nodes only on demand.
import type { SyntaxOptions } from '../input/options.js'
import type { Problem } from '../report/problem.js'
import { Grammar, type Skim } from '../syntax/grammar.js'
import { NEEDS_TREE, plainBuilder } from '../syntax/plain-builder.js'
import type { Source } from '../text/source.js'
import { isObject, type PlainObject } from '../values/data.js'
import type { Data, Dictionary, List, Node, Reference } from './nodes.js'
import { TreeBuilder } from './tree-builder.js'

/** A text as nodes that know their offsets. */
export interface Tree {
  readonly root: Node
  readonly references: readonly Reference[]
  readonly warnings: readonly Problem[]
  /** Whether some entry counts only if a variable is set. */
  readonly hasConditions?: boolean
}

// Each level that tries to skim may read the same text again, so only the first few do.
const DEEPEST_SKIM = 3

/** A deep copy of data that is at most `height` levels deep. */
function copyOf(container: object, height: number): object {
  const copy = (Array.isArray(container) ? container.slice() : { ...container }) as PlainObject
  if (height === 1) return copy
  for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
    const part = copy[key]
    if (isObject(part)) copy[key] = copyOf(part, height - 1)
  }
  return copy
}

/** A container with only data in it. It gets nodes for its members when they are first asked for. */
class LazyContainer implements Data {
  readonly kind: 'dictionary' | 'list'
  readonly source: Source
  readonly end: number
  readonly size: number
  readonly height: number
  private unused: unknown
  private original: object | undefined = undefined
  private nodes: Node | undefined = undefined

  /** Reads the container at `start`, or throws `NEEDS_TREE`. */
  constructor(
    skimmer: Skimmer,
    readonly start: number,
    depth: number,
    private readonly options: SyntaxOptions,
  ) {
    this.unused = skimmer.operandAt(start, depth)
    this.kind = Array.isArray(this.unused) ? 'list' : 'dictionary'
    this.source = skimmer.source
    this.end = skimmer.offset
    this.size = skimmer.operandCount
    this.height = skimmer.deepest - depth
  }

  get data(): Data {
    return this
  }

  take(): unknown {
    const { unused } = this
    this.unused = undefined
    if (unused) return unused
    // Most are taken once. One that is taken again, as for each host, is likely to be taken often.
    this.original ??= new Grammar(this.source, this.options, plainBuilder).operandAt(this.start, 0) as object
    return copyOf(this.original, this.height)
  }

  private expanded(): Node {
    this.nodes ??= new Grammar(this.source, this.options, new TreeBuilder(this.source)).operandAt(this.start, 0)
    return this.nodes
  }

  get entries(): Dictionary['entries'] {
    return (this.expanded() as Dictionary).entries
  }

  get items(): List['items'] {
    return (this.expanded() as List).items
  }
}

type Skimmer = Grammar<unknown, PlainObject, unknown[]>

/** Most of a config is data that no reference names and no error points at, and nodes for it would be wasted. */
function skimming({ source, references }: TreeBuilder, options: SyntaxOptions): Skim<Node> {
  const skimmer = new Grammar(source, options, plainBuilder)
  // A failed skim is costly, and siblings tend to be alike. So the container after one with a reference is not skimmed.
  const referencesBefore: (number | undefined)[] = []
  return (start, depth) => {
    if (depth > DEEPEST_SKIM) return undefined
    const followsReference = (referencesBefore[depth] ?? references.length) < references.length
    referencesBefore[depth] = references.length
    referencesBefore[depth + 1] = undefined
    try {
      if (followsReference) return undefined
      const container = new LazyContainer(skimmer, start, depth, options) as Node
      referencesBefore[depth] = undefined
      return container
    } catch (thrown) {
      if (thrown !== NEEDS_TREE) throw thrown
      return undefined
    }
  }
}

/** What a text is read as: a whole document, or a stretch of an array's elements. */
export type Production = 'document' | 'elements'

export function parseTree(source: Source, options: SyntaxOptions, production: Production = 'document'): Tree {
  const builder = new TreeBuilder(source)
  const root = new Grammar(source, options, builder, skimming(builder, options))[production]()
  return { root, references: builder.references, warnings: builder.warnings, hasConditions: builder.hasConditions }
}
