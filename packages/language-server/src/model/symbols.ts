// Groups the keys and the segments of references that must keep one name, across the layers of related configs.
import { type Place, unlessRefused } from '@jeson/core/report'
import {
  type Dictionary,
  type Entry,
  historyOf,
  keyPlace,
  type Node,
  type Provenance,
  partsOf,
  placeOf,
  type Reference,
  type Resolution,
} from '@jeson/core/tree'
import { holds, segmentSpan } from './syntax.js'
import type { View } from './view.js'

export interface Mention extends Place {
  readonly isKey: boolean
}

const idOf = ({ source, start }: Place): string => `${source.file ?? source.name}\0${start}`

/** The references in an expression, and the containers that are written in it. */
function* partsWithin(node: Node): Generator<Node> {
  if (node.kind === 'overlay' || node.kind === 'append') yield* partsWithin(node.base)
  else if (node.kind === 'reference' || node.kind === 'dictionary' || node.kind === 'list') yield node
  else for (const part of partsOf(node)) yield* partsWithin(part)
}

export class Symbols {
  /** Each is a reference with the keys that it leads through, or a key with those that it overrides. A rename must keep them all. */
  readonly bindings: (readonly Place[])[] = []
  private readonly mentions = new Map<string, Mention>()
  /** Mentions, and the paths that they are at, by id. Those that are joined share one set. */
  private readonly groups = new Map<string, Set<string>>()

  constructor(views: readonly View[]) {
    const visited = new Set<string>()
    for (const view of views) {
      // A reference that a later layer overrides is looked up only where its own file is on top.
      for (const [index, file] of view.files.entries()) {
        const layers = view.files.slice(0, index + 1).join('\0')
        if (!visited.has(layers)) this.visit(view.upTo(file), view.files[0] as string)
        visited.add(layers)
      }
      if (view.load.options.overrides) this.visit(view.resolution, view.files[0] as string)
    }
  }

  /** The mention that an offset touches, and then all that go with it. */
  at(file: string, offset: number): Mention[] {
    const [id, first] =
      [...this.mentions].findLast(([, each]) => each.source.file === file && holds(each, offset)) ?? []
    if (!id || !first) return []
    const others = [...(this.groups.get(id) ?? [])].flatMap((each) => (each !== id && this.mentions.get(each)) || [])
    return [first, ...others]
  }

  private addMention(place: Place, more: Pick<Mention, 'isKey'>): string {
    const id = place.source.text === undefined ? `${idOf(place)} ${this.mentions.size}` : idOf(place)
    this.mentions.set(id, { ...placeOf(place), ...more })
    return id
  }

  private join(ids: readonly string[]): void {
    const sets = ids.map((id) => this.groups.get(id) ?? new Set([id]))
    const largest = sets.reduce((left, right) => (right.size > left.size ? right : left))
    for (const id of [...sets.flatMap((set) => (set === largest ? [] : [...set])), ...ids]) {
      this.groups.set(id, largest.add(id))
    }
  }

  private visit(resolution: Resolution, base: string): void {
    const pending = [resolution.root]
    for (const place of pending) {
      const { node } = place
      if (node.kind === 'dictionary') this.visitKeys(place, node, base)
      if (node.kind === 'dictionary' || node.kind === 'list') {
        for (const member of place.members()) pending.push(member)
        continue
      }
      for (const part of partsWithin(node)) {
        if (part.kind === 'reference') this.visitReference(resolution, part, place)
        else if (node.kind === 'fallback') pending.push(place.inner(part))
      }
      const merged =
        (node.kind === 'overlay' || node.kind === 'append') && unlessRefused(() => resolution.originOf(place))
      if (merged && place.isOwn) pending.push(merged)
    }
  }

  private visitKeys({ path }: Provenance, { entries }: Dictionary, base: string): void {
    // Two modes may each add a key that the base lacks, and it is still one setting.
    const isSetting = path.every((key) => typeof key === 'string')
    for (const [key, entry] of entries) {
      const keys = [...historyOf(entry)].map(keyPlace)
      this.bindings.push(keys)
      const ids = keys.map((each) => this.addMention(each, { isKey: true }))
      this.join(isSetting ? [...ids, JSON.stringify([base, ...path, key])] : ids)
    }
  }

  private visitReference(resolution: Resolution, reference: Reference, asker: Provenance): void {
    const route = unlessRefused(() => resolution.find(reference, asker))?.route ?? []
    const keys = route.map(({ place }) => keyPlace(place.entry as Entry))
    this.bindings.push([reference, ...keys])
    for (const [index, { from, to }] of route.entries()) {
      const segment = { source: reference.source, ...segmentSpan(reference, from, to) }
      this.join([this.addMention(segment, { isKey: false }), this.addMention(keys[index] as Place, { isKey: true })])
    }
  }
}
