import { isScalar, type PlainObject, setOwn } from '../data.js'
import type { Node, Reference } from '../nodes.js'
import { readMember } from './host.js'
import { mayMatch } from './lookup.js'
import { Slot } from './slot.js'

/** One replay: its host, what has been read from it, and the app's own objects in the value. */
interface Run {
  readonly host: object
  readonly read: unknown[]
  readonly foreign: Set<unknown>
}

type Step = (run: Run) => unknown

/** Gives nothing when this host needs the full resolver, which can also say what is wrong. */
export type Replay = (host: object) => { readonly value: unknown; readonly foreign: Set<unknown> } | undefined

const NEEDS_RESOLVER = Symbol('needs the resolver')

function giveUp(): never {
  throw NEEDS_RESOLVER
}

class Compiler {
  private readonly members = new Map<string, Step>()

  /** Reads each member once in a run, as the resolver does. */
  private member(name: string, owner: Step, key: string): Step {
    const index = this.members.size
    const step: Step =
      this.members.get(name) ??
      ((run) => {
        if (run.read[index] !== undefined) return run.read[index]
        const holder = owner(run)
        run.read[index] = Array.isArray(holder) ? giveUp() : readMember(holder, key)
        return run.read[index]
      })
    this.members.set(name, step)
    return step
  }

  private reference({ name, segments }: Reference, asker: Slot): Step {
    for (let scope = asker.parent; scope; scope = scope.parent) if (mayMatch(scope, segments)) giveUp()
    const [first, second] = segments as [string, string?]
    const host: Step = (run) => run.host
    if (name === 'self') return host
    if (segments.length > 2 || first === 'self' || first === 'env') giveUp()
    const whole = this.member(name, host, name)
    if (second === undefined) return whole
    const inner = this.member(`${first} ${second}`, this.member(first, host, first), second)
    return (run) => (whole(run) === undefined ? inner(run) : whole(run))
  }

  /** Its step gives `undefined` for no match. */
  private operand(node: Node, slot: Slot): Step {
    if (node.kind === 'scalar') return () => node.value
    if (node.kind === 'reference') return this.reference(node, slot)
    const parts = node.kind === 'fallback' ? node.operands : node.kind === 'template' ? node.holes : giveUp()
    const steps = parts.map((part) => this.operand(part, slot))
    if (node.kind !== 'template') return steps.reduceRight((rest, step) => (run) => step(run) ?? rest(run))
    const asText = (value: unknown): string => (isScalar(value) && value !== null ? `${value}` : giveUp())
    return (run) =>
      steps.reduce((text, step, index) => text + asText(step(run)) + node.texts[index + 1], `${node.texts[0]}`)
  }

  value(slot: Slot): Step {
    const { node } = slot
    if (node.kind === 'scalar') return () => node.value
    if (node.kind === 'list') {
      const steps = node.items.map((_, index) => this.value(slot.child(index) as Slot))
      return (run) => steps.map((step) => step(run))
    }
    if (node.kind === 'dictionary') {
      const entries = [...slot.keys()].map((key) => ({ key, step: this.value(slot.child(key) as Slot) }))
      return (run) => {
        const dictionary: PlainObject = {}
        for (const { key, step } of entries) setOwn(dictionary, key, step(run))
        return dictionary
      }
    }
    const step = this.operand(node, slot)
    return (run) => {
      const value = step(run)
      if (!isScalar(value)) run.foreign.add(value === undefined ? giveUp() : value)
      return value
    }
  }
}

/**
 * A quick way to resolve one tree for many hosts. It exists for a tree whose references are all `name` or `name.key`
 * in the host, alone or in fallbacks and templates, as a form's usually are.
 */
export function replayOf(root: Node): Replay {
  let step: Step
  try {
    step = new Compiler().value(new Slot(root))
  } catch {
    return () => undefined
  }
  return (host) => {
    const foreign = new Set<unknown>()
    try {
      return { value: step({ host, read: [], foreign }), foreign }
    } catch {
      return undefined
    }
  }
}
