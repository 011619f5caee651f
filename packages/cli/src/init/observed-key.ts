// Collects what an app's files show about each of its keys.
import { isPlainObject, type Path } from '@jeson/core/values'

/** A `sample` is there to be copied and filled in. A `private` file belongs to one machine. */
export type Role = 'base' | 'overlay' | 'sample' | 'private'

/** One key, with all that any file has there. The keys form a tree, whose root is the whole config. */
export class ObservedKey {
  /** Every value but dictionaries and arrays. None is ever written into code. */
  readonly values: { readonly value: unknown; readonly role: Role }[] = []
  readonly keys = new Map<string, ObservedKey>()
  /** Set if the key is an array anywhere. */
  items: ObservedKey | undefined
  isDictionary = false
  /** Whether the base file has the key, and no other file takes it away. */
  isAlwaysSet = false
  /** The variables that set it. The format is node-config's `__format`, or `text` for a plain one. */
  readonly variables: { readonly name: string; readonly format: string }[] = []
  /** The key's own comments, the base file's first. */
  readonly comments: string[] = []
  /** Comments on its dictionary, or above the lines that it is one of. */
  readonly commentsNearby: string[] = []

  child(key: string): ObservedKey {
    const child = this.keys.get(key) ?? new ObservedKey()
    this.keys.set(key, child)
    this.isDictionary = true
    return child
  }

  item(): ObservedKey {
    this.items ??= new ObservedKey()
    return this.items
  }

  /** No file has a value of any kind here. */
  get isEmpty(): boolean {
    return this.values.length === 0 && !this.isDictionary && !this.items
  }

  /** Takes in a whole config: the base by itself, or one other file over it. */
  observe(value: unknown, role: Role): void {
    if (role === 'base') this.isAlwaysSet = true
    if (Array.isArray(value)) {
      const items = this.item()
      for (const each of value) items.observe(each, role)
    } else if (isPlainObject(value)) {
      this.isDictionary = true
      for (const [key, child] of this.keys) if (!Object.hasOwn(value, key)) child.isAlwaysSet = false
      for (const [key, part] of Object.entries(value)) this.child(key).observe(part, role)
    } else {
      this.values.push({ value, role })
      // A later layer may start the dictionary afresh, with only some of its keys.
      for (const child of this.keys.values()) child.isAlwaysSet = false
    }
  }

  /** Takes in node-config's `custom-environment-variables`. */
  observeVariables(names: unknown): void {
    for (const each of [names].flat()) {
      const { __name: name, __format: format = 'text', ...beneath } = isPlainObject(each) ? each : { __name: each }
      if (name !== undefined) this.variables.push({ name: `${name}`, format: `${format}` })
      for (const [key, part] of Object.entries(beneath))
        (this.items && /^\d+$/.test(key) ? this.items : this.child(key)).observeVariables(part)
    }
  }

  /** Itself and all that is beneath it. The items of an array have the array's path. */
  *walk(path: Path = []): Generator<[ObservedKey, Path]> {
    yield [this, path]
    if (this.items) yield* this.items.walk(path)
    for (const [key, child] of this.keys) yield* child.walk([...path, key])
  }
}

/** A number with a unit, such as `5GB` or `1 hour 30 minutes`. */
export const isAmount = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^(-?\d+(\.\d+)? ?([kmgtp]i?b|[bkmgshdwy]|ms|(byte|millisecond|sec|second|min|minute|hr|hour|day|week|month|year)s?) ?){1,4}$/i.test(
    value,
  )
