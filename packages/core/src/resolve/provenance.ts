// What a resolution can tell about each part of its value. Other packages ask through this, and see no resolver state.
import type { Entry, Node, Reference } from '../tree/nodes.js'
import type { Path } from '../values/data.js'

/** A reference that was looked up, and what it found. */
export interface LookupResult {
  readonly reference: Reference
  readonly found: Provenance | undefined
}

/** A key that a reference passes through, and the segments from `from` up to `to` that name it. */
export interface RouteStep {
  readonly place: Provenance
  readonly from: number
  readonly to: number
}

/**
 * One place in a resolved value, with the story of how it got its value. For `b` in `a = 1, b = a`, `node` is the
 * reference, and `origin` is the place of `a`, whose node is the number. The same place is always the same object.
 */
export interface Provenance {
  readonly path: Path
  readonly parent?: Provenance
  readonly key?: string | number
  /** What the strongest layer has here. */
  readonly node: Node
  readonly entry: Entry | undefined
  /** The place where this is written, if a projection or a merge only brought it here. */
  readonly original: Provenance

  /** Where it came from: the literal at the end of any references. Absent if the resolution did not get that far. */
  readonly origin: Provenance | undefined
  /** Whether that literal was written or computed here, and not brought by a reference. */
  readonly isOwn: boolean
  /** What it overrode, strongest first. */
  readonly overrode: readonly Entry[]
  /** What it was made from: the references written here, and all the values that it took or looked at. */
  readonly lookups: readonly LookupResult[]
  readonly lastLookup: LookupResult | undefined
  readonly inputs: readonly Provenance[]

  /** The members of a dictionary or an array. The app's own objects have none. */
  members(): Provenance[]
  child(key: string | number): Provenance | undefined
  keys(): Iterable<string>
  /** A place within this one for a node that has no key, such as an operand. Each call makes a new one. */
  inner(node: Node): Provenance
}

/** A place to look a reference up from, which stands for the segments before `index`. */
export interface Start {
  readonly place: Provenance
  readonly index: number
}

/** Gives the starts to try, in order, in place of the enclosing scopes. It yields each place whose origin it needs. */
export type StartsOf = (reference: Reference, asker: Provenance) => Generator<Provenance, readonly Start[], void>

/** How far a path reaches into a resolved value, and by which way. */
export interface Trace {
  /** The places from the root down. */
  readonly steps: readonly Provenance[]
  /** The deepest of them, and the literal that supplies it. */
  readonly last: Provenance
  readonly origin: Provenance
  /** False when the path goes on past what the layers have. */
  readonly reached: boolean
  /** The first place on the way that takes its value from elsewhere. */
  readonly through: Provenance | undefined
}
