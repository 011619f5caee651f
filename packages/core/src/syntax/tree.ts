import type { PlainObject } from '../data.js'
import type { Data, Dictionary, List, Node, Reference } from '../nodes.js'
import type { SyntaxOptions } from '../options.js'
import type { Problem } from '../report/problem.js'
import type { Source } from '../source.js'
import { Grammar, type Skim } from './grammar.js'
import { NEEDS_TREE, plainBuilder } from './plain.js'
import { TreeBuilder } from './tree-builder.js'

/** A text as nodes that know their offsets. */
export interface Tree {
  readonly root: Node
  readonly references: readonly Reference[]
  readonly warnings: readonly Problem[]
}

// Each level that tries to skim may read the same text again, so only the first few do.
const DEEPEST_SKIM = 3

/** A container with only data in it. It gets nodes for its members when they are first asked for. */
class Skimmed implements Data {
  readonly kind: 'dictionary' | 'list'
  readonly source: Source
  readonly start: number
  readonly end: number
  readonly size: number
  readonly height: number
  private readonly options: SyntaxOptions
  private unused: unknown
  private nodes: Node | undefined = undefined

  /** Reads the container at `start`, or throws `NEEDS_TREE`. */
  constructor(skimmer: Skimmer, start: number, depth: number, options: SyntaxOptions) {
    this.unused = skimmer.operandAt(start, depth)
    this.kind = Array.isArray(this.unused) ? 'list' : 'dictionary'
    this.source = skimmer.source
    this.start = start
    this.end = skimmer.offset
    this.size = skimmer.operandCount
    this.height = skimmer.deepest - depth
    this.options = options
  }

  get data(): Data {
    return this
  }

  take(): unknown {
    const value = this.unused ?? new Grammar(this.source, this.options, plainBuilder).operandAt(this.start, 0)
    this.unused = undefined
    return value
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
function skimming(source: Source, options: SyntaxOptions): Skim<Node> {
  const skimmer = new Grammar(source, options, plainBuilder)
  return (start, depth) => {
    try {
      return depth > DEEPEST_SKIM ? undefined : (new Skimmed(skimmer, start, depth, options) as Node)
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
  const root = new Grammar(source, options, builder, skimming(source, options))[production]()
  return { root, references: builder.references, warnings: builder.warnings }
}
