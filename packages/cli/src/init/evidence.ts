// What an app's files and variables show about each of its keys.
import { isPlainObject, type Path } from '@jeson/core/values'

/** A `sample` is there to be copied and filled in. A `private` file belongs to one machine. */
export type Role = 'base' | 'overlay' | 'sample' | 'private'

export class Evidence {
  /** Every value but dictionaries and arrays. None is ever written into code. */
  readonly values: { readonly value: unknown; readonly role: Role }[] = []
  readonly keys = new Map<string, Evidence>()
  /** Set if the key is an array anywhere. */
  items: Evidence | undefined
  isDictionary = false
  /** Whether the base file has the key, and no other file takes it away. */
  isAlwaysSet = false
  /** The `__format` of each variable that sets the key, and `text` for a plain one. */
  readonly formats = new Set<string>()
  /** The names of those variables. */
  readonly variables: string[] = []
  /** The key's own comments, the base file's first. */
  readonly comments: string[] = []
  /** Comments on its dictionary, or above the lines that it is one of. */
  readonly commentsNearby: string[] = []

  child(key: string): Evidence {
    const child = this.keys.get(key) ?? new Evidence()
    this.keys.set(key, child)
    return child
  }

  item(): Evidence {
    this.items ??= new Evidence()
    return this.items
  }

  /** No file has a value of any kind here. */
  get isEmpty(): boolean {
    return this.values.length === 0 && !this.isDictionary && !this.items
  }

  get texts(): string[] {
    return this.values.flatMap(({ value }) => (typeof value === 'string' ? value : []))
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
    if (!isPlainObject(names)) {
      for (const name of [names].flat()) {
        if (isPlainObject(name)) this.observeVariables(name)
        else {
          this.formats.add('text')
          this.variables.push(`${name}`)
        }
      }
      return
    }
    const { __name: name, __format: format = 'text', ...beneath } = names
    if (name !== undefined) {
      this.formats.add(`${format}`)
      this.variables.push(`${name}`)
    }
    for (const [key, part] of Object.entries(beneath)) {
      if (this.items && /^\d+$/.test(key)) this.items.observeVariables(part)
      else {
        this.isDictionary = true
        this.child(key).observeVariables(part)
      }
    }
  }

  /** Itself and all that is beneath it. The items of an array have the array's path. */
  *walk(path: Path = []): Generator<[Evidence, Path]> {
    yield [this, path]
    if (this.items) yield* this.items.walk(path)
    for (const [key, child] of this.keys) yield* child.walk([...path, key])
  }
}
