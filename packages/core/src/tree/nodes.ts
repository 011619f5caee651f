// The nodes of a tree.
import type { Place, Source, Span } from '../text/source.js'
import type { Scalar } from '../values/data.js'

/**
 * A value with the place that it came from, before references are resolved. `port = env.PORT ?? 80` is a dictionary
 * node with one entry, whose value is a fallback of a reference and a scalar. Each layer is a tree of nodes, and merging
 * layers makes another. Nodes never change, so loads can share them.
 */
export type Node = Literal | Expression | Unset

export type Literal = ScalarNode | Dictionary | List | Projection | Foreign | UntypedText

export type Expression = Reference | Template | Fallback | Choice | Comparison | Overlay | Append | Patch | Alias

export interface ScalarNode extends Place {
  readonly kind: 'scalar'
  readonly value: unknown
  /** Why this value exists, where it was not written as it is. */
  readonly made?: 'number-text' | 'template' | 'no-match' | 'error'
}

/** A node at its position in one resolution. The nodes that a resolution makes point at values through this. */
export interface Positioned {
  readonly node: Node
}

/** One key of a dictionary with its value. Through `previous` it also has what weaker layers wrote for that key. */
export interface Entry {
  readonly keyStart: number
  readonly keyEnd: number
  /** Where else the same key is written, as TOML's headers and dotted keys repeat those of their tables. */
  readonly keyRepeats?: readonly Span[]
  /** The source that wrote the key, which is not the value's once dictionaries are merged. */
  readonly source: Place['source']
  readonly value: Node
  readonly appends?: boolean
  /** It is written with `@replace`, and so takes nothing from `previous`. */
  readonly replaces?: boolean
  /** The entry that this one replaced or was merged over. */
  readonly previous?: Entry | undefined
}

/** The value of a container with only data in it, which needs no resolving. */
export interface Data {
  /** How many values it counts as, itself included. */
  readonly size: number
  readonly height: number
  /** A copy that nobody else has. */
  take(): unknown
}

interface Keyed extends Place {
  /** How many dotted segments its keys have. The resolver notes it once, since no host can change it. */
  keyLengths?: readonly number[] | undefined
}

interface Repeatable {
  /** It may stand in many places, as YAML's anchors do. It refers to nothing but variables, so it has the same value in each. */
  isShared?: boolean
}

export interface Dictionary extends Keyed, Repeatable {
  readonly kind: 'dictionary'
  readonly entries: ReadonlyMap<string, Entry>
  /** It was written only to hold entries that count if a variable is set. */
  readonly isConditional?: boolean
  readonly data?: Data | undefined
}

export interface List extends Place, Repeatable {
  readonly kind: 'list'
  readonly items: readonly Node[]
  readonly data?: Data | undefined
  /** For the elements that a patch has changed, what they overrode. */
  readonly edited?: ReadonlyMap<number, Entry>
}

/** The array that a name gives when it is applied to each element of another. A gap stands for `null`. */
export interface Projection extends Place {
  readonly kind: 'projection'
  readonly items: readonly (Positioned | undefined)[]
}

/** Something of the app's, which is passed on as it is. */
export interface Foreign extends Keyed {
  readonly kind: 'foreign'
  readonly value: unknown
}

/**
 * Text from a variable, a flag or a placeholder's default. It stays in the resolved value until the place where it lands
 * gives it a type.
 */
export class UntypedText implements Place {
  readonly kind = 'text'
  readonly start: number = 0
  readonly end: number = 0

  static at({ source, start, end }: Place, text: string): UntypedText {
    return Object.assign(new UntypedText(source, text), { start, end })
  }

  constructor(
    readonly source: Source,
    readonly text: string,
    /** Its value at the setting that it names, if that is known. Templates and operators see this. */
    readonly settled?: Scalar,
    /** For a flag with no value of its own: true for `--debug`, and false for `--no-debug`. */
    readonly switched?: boolean,
  ) {}
}

export interface Reference extends Place {
  readonly kind: 'reference'
  readonly name: string
  readonly segments: readonly string[]
  /** It is a placeholder or comes before `@unset` or `@inherit`, and so means the variable alone, whatever is in scope. */
  isVariable?: boolean
  /** It was written within a string, as `${NAME}`. With no fallback, it is an error if the variable is not set. */
  readonly placeholder?: {
    /** It has no braces, so it may be no more than a `$` in a password. */
    readonly isBare: boolean
    /** Its operator has a colon, under which an empty variable counts as unset. */
    readonly skipsEmpty: boolean
    /** What `${NAME:?message}` says. */
    readonly message: string | undefined
  }
}

export interface Template extends Place {
  readonly kind: 'template'
  readonly texts: readonly string[]
  readonly holes: readonly Node[]
  /** The indexes of the holes that have `@url`. */
  readonly encoded?: ReadonlySet<number> | undefined
}

export interface Fallback extends Place {
  readonly kind: 'fallback'
  readonly operands: readonly Node[]
}

/** `${NAME:+text}`, which has one value if a variable is set and another if it is not. */
export interface Choice extends Place {
  readonly kind: 'choice'
  readonly operands: readonly [variable: Reference, ifSet: Node, ifUnset: Node]
}

export interface Comparison extends Place {
  readonly kind: 'comparison'
  readonly operands: readonly [Node, Node]
  readonly negated: boolean
}

/** Dictionaries from later layers, to be merged over whatever `base` turns out to be. */
export interface Overlay extends Place {
  readonly kind: 'overlay'
  readonly base: Node
  readonly patches: readonly Dictionary[]
}

/** Elements from later layers, to follow those of whatever `base` turns out to be. */
export interface Append extends Place {
  readonly kind: 'append'
  readonly base: Node
  readonly items: readonly Node[]
}

/** Changes that variables and flags make to elements of whatever `base` turns out to be. */
export interface Patch extends Place {
  readonly kind: 'patch'
  readonly base: Node | undefined
  readonly edits: readonly { readonly index: number; readonly value: Node }[]
}

/** A value that a reference brought here, and that is resolved where it was written. */
export interface Alias extends Place {
  readonly kind: 'alias'
  readonly slot: Positioned
}

export interface Unset extends Place {
  readonly kind: 'unset'
  /** It is `@inherit`, which only ends a fallback. */
  readonly inherits: boolean
}

export function isLiteral(node: Node): node is Literal {
  const { kind } = node
  return (
    kind === 'scalar' ||
    kind === 'dictionary' ||
    kind === 'list' ||
    kind === 'foreign' ||
    kind === 'text' ||
    kind === 'projection'
  )
}

/** For `env.NAME`, the name. A key or a member of the host that is called `env` may still be what it finds. */
export function variableNamedBy(node: Node | undefined): string | undefined {
  return node?.kind === 'reference' && node.name.startsWith('env.') ? node.name.slice('env.'.length) : undefined
}

/** The operands of a fallback, or else the node itself. */
export const alternativesOf = (node: Node): readonly Node[] => (node.kind === 'fallback' ? node.operands : [node])

/** The variables that a value reads as they are, in the order in which it tries them. */
export const variablesIn = (node: Node): string[] => alternativesOf(node).flatMap((each) => variableNamedBy(each) ?? [])

export function placeOf({ source, start, end }: Place): Place {
  return { source, start, end }
}

export function keyPlace(entry: Entry): Place {
  return { source: entry.source, start: entry.keyStart, end: entry.keyEnd }
}

/** The node as it was written, if a projection or a merge only brought it here. */
export function unaliased(node: Node): Node {
  let written = node
  while (written.kind === 'alias') written = written.slot.node
  return written
}

/** An entry whose key has no place of its own. */
export function entryOf(value: Node): Entry {
  return { source: value.source, keyStart: value.start, keyEnd: value.end, value }
}

/** The nodes that are written inside an expression or an array. */
export function partsOf(node: Node): readonly Node[] {
  if (node.kind === 'list') return node.items
  if (node.kind === 'template') return node.holes
  if (node.kind === 'overlay') return [node.base, ...node.patches]
  if (node.kind === 'append') return [node.base, ...node.items]
  if (node.kind === 'patch') return [...(node.base ? [node.base] : []), ...node.edits.map(({ value }) => value)]
  return 'operands' in node ? node.operands : []
}

/** Whether `@replace` keeps the entry at `index` of a history out of the value of the first. */
export const isReplacedIn = (history: readonly Entry[], index: number): boolean =>
  history.slice(0, index).some(({ replaces }) => replaces)

/** An entry and those that it replaced, latest first. */
export function* historyOf(entry: Entry | undefined): Generator<Entry> {
  for (let each = entry; each; each = each.previous) yield each
}
