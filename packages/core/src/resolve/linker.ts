import { isScalar, type Scalar } from '../data.js'
import { merge } from '../merge.js'
import type { Append, Comparison, Entry, Fallback, Node, Overlay, Reference, ScalarNode, Template } from '../nodes.js'
import { placeOf } from '../nodes.js'
import { booleanFromText, numberFromText } from '../outside-text.js'
import type { DiagnosticCode } from '../report/codes.js'
import { type Problem, refuse } from '../report/problem.js'
import { MOST_SUGGESTIONS } from '../report/suggest.js'
import { describeValue } from '../report/wording.js'
import { labelOf, type Place } from '../source.js'
import { numberFrom } from '../syntax/numbers.js'
import type { Budget } from './budget.js'
import { cycle, isVariableName, noMatch } from './faults.js'
import type { Lookup, Steps } from './lookup.js'
import { openText, openTextAsList } from './open-text.js'
import { Slot } from './slot.js'

/** A value that a later layer merges with keeps its origin, and takes about this many times the memory of a copy. */
const ALIAS_WEIGHT = 50

/** What to do about a reference with no match. */
type OnMiss = 'warn' | 'fail' | 'ignore'

/** The scalar in a linked slot, or `undefined` for anything else. */
function scalarOf({ node }: Slot): Scalar | undefined {
  if (node.kind === 'text') return node.settled === undefined ? node.text : node.settled
  return (node.kind === 'scalar' || node.kind === 'foreign') && isScalar(node.value) ? node.value : undefined
}

const hasFailed = ({ node }: Slot): boolean => node.kind === 'scalar' && node.made === 'error'

/** Names the type of what a slot holds, and never its value, which may be a secret. */
function typeOf(slot: Slot): string {
  const { node } = slot
  const scalar = scalarOf(slot)
  if (scalar !== undefined) return scalar === null ? 'null' : `a ${typeof scalar}`
  if (node.kind === 'foreign') return `${describeValue(node.value)} of the app's`
  return node.kind === 'dictionary' ? 'a dictionary' : 'an array'
}

/** What an operand is compared as. Text from outside has no type of its own, so it takes the other operand's. */
function comparable(operand: Slot, other: Slot): Scalar | undefined {
  const { node } = operand
  if (node.kind === 'scalar' && node.made === 'number-text') return numberFrom(`${node.value}`) ?? `${node.value}`
  if (node.kind !== 'text' || node.settled !== undefined) return scalarOf(operand)
  const type = typeof scalarOf(other)
  if (type === 'boolean') return booleanFromText(node.text) ?? node.text
  return type === 'number' || type === 'bigint' ? (numberFromText(node.text) ?? node.text) : node.text
}

/** A large integer is a bigint or a double by its spelling alone, so the two compare by value. */
function areEqual(left: unknown, right: unknown): boolean {
  const exact = (value: unknown): unknown => (Number.isInteger(value) ? BigInt(value as number) : value)
  return exact(left) === exact(right)
}

/** Works out which literal each expression stands for. Containers are not built here, so order never matters. */
export class Linker {
  readonly warnings: Problem[] = []
  readonly errors: Problem[] = []
  /** Every linked expression, each after those that it depends on. */
  readonly linked: Slot[] = []
  private readonly lookup: Lookup
  private readonly budget: Budget

  constructor(lookup: Lookup, budget: Budget) {
    this.lookup = lookup
    this.budget = budget
  }

  link(start: Slot): Slot {
    if (start.target) return start.target
    const slots: Slot[] = []
    const paused: Steps<Slot>[] = []
    const begin = (slot: Slot): void => {
      if (slot.busy) refuse(cycle(slots.slice(slots.indexOf(slot))))
      slot.busy = true
      slots.push(slot)
      paused.push(this.evaluate(slot.node, slot, 'warn'))
    }
    begin(start)
    for (;;) {
      const step = (paused[paused.length - 1] as Steps<Slot>).next()
      if (!step.done) {
        begin(step.value)
        continue
      }
      const slot = slots.pop() as Slot
      paused.pop()
      slot.target = step.value
      slot.busy = false
      this.linked.push(slot)
      if (slot === start) return step.value
    }
  }

  /** `node` is the expression in `slot`, or a part of it. */
  private evaluate(node: Node, slot: Slot, onMiss: OnMiss): Steps<Slot> {
    switch (node.kind) {
      case 'reference':
        return this.reference(node, slot, onMiss, false)
      case 'fallback':
        return this.fallback(node, slot, onMiss)
      case 'template':
        return this.template(node, slot)
      case 'comparison':
        return this.comparison(node, slot)
      case 'overlay':
        return this.overlay(node, slot)
      case 'append':
        return this.append(node, slot)
      default:
        return this.targetOf(node.kind === 'alias' ? node.slot : new Slot(node, slot))
    }
  }

  private *targetOf(slot: Slot): Steps<Slot> {
    if (!slot.target) yield slot
    return slot.target as Slot
  }

  private result(slot: Slot, { source, start, end }: Place, value: Scalar, made?: ScalarNode['made']): Slot {
    return new Slot({ kind: 'scalar', source, start, end, value, made }, slot)
  }

  /** Records an error and carries on, so that one report has them all. */
  private fail(slot: Slot, at: Place, code: DiagnosticCode, message: string): Slot {
    this.errors.push({ code, message, at, path: slot.path })
    return this.result(slot, at, null, 'error')
  }

  private *reference(reference: Reference, slot: Slot, onMiss: OnMiss, filesOnly: boolean): Steps<Slot> {
    const found = yield* this.lookup.find(reference, slot, filesOnly)
    if (slot.hops) slot.hops.push({ reference, found })
    else slot.hops = [{ reference, found }]
    if (found) {
      if (!found.target) yield found
      return found.target as Slot
    }
    if (onMiss !== 'ignore') {
      const problems = onMiss === 'warn' ? this.warnings : this.errors
      problems.push(noMatch(reference, slot, this.lookup, problems.length < MOST_SUGGESTIONS, onMiss === 'fail'))
    }
    return this.result(slot, reference, null, onMiss === 'fail' ? 'error' : 'no-match')
  }

  private *fallback({ operands }: Fallback, slot: Slot, onMiss: OnMiss): Steps<Slot> {
    for (let index = 0; ; index++) {
      const isLast = index === operands.length - 1
      const target = yield* this.evaluate(operands[index] as Node, slot, isLast ? onMiss : 'ignore')
      if (isLast || scalarOf(target) !== null || hasFailed(target)) return target
    }
  }

  private *template(node: Template, slot: Slot): Steps<Slot> {
    let text = node.texts[0] as string
    let failure: Slot | undefined
    for (const [index, hole] of node.holes.entries()) {
      const target = yield* this.evaluate(hole, slot, 'fail')
      const value = scalarOf(target)
      if (hasFailed(target)) failure = target
      else if (value === undefined || value === null) {
        const fix = value === null ? 'Add a fallback with ??' : 'Refer to a value inside it.'
        const message = `a template takes a string, a number or a boolean, but this is ${typeOf(target)}. ${fix}`
        failure = this.fail(slot, hole, 'invalid-template-value', message)
      } else {
        const inserted = String(value)
        this.budget.spend(inserted.length, hole)
        text += inserted + node.texts[index + 1]
      }
    }
    return failure ?? this.result(slot, node, text, 'template')
  }

  private *comparison(node: Comparison, slot: Slot): Steps<Slot> {
    // Testing for null, or testing a variable, expects that there may be no match. Elsewhere a miss is a slip.
    const testsNull = node.operands.some((operand) => operand.kind === 'scalar' && operand.value === null)
    const targets: Slot[] = []
    for (const operand of node.operands) {
      const mayMiss = testsNull || (operand.kind === 'reference' && isVariableName(operand, this.lookup))
      const target = yield* this.evaluate(operand, slot, mayMiss ? 'ignore' : 'warn')
      if (hasFailed(target)) return target
      if (scalarOf(target) === undefined) {
        const message = `only scalars can be compared, but this is ${typeOf(target)}. Compare a value inside it.`
        return this.fail(slot, operand, 'invalid-comparison', message)
      }
      targets.push(target)
    }
    const [left, right] = targets as [Slot, Slot]
    return this.result(slot, node, areEqual(comparable(left, right), comparable(right, left)) !== node.negated)
  }

  /** What an overridden reference or fallback gives, looking up no more than could be a dictionary to merge with. */
  private *beneath(base: Node, slot: Slot): Steps<Slot | undefined> {
    const operands = base.kind === 'fallback' ? base.operands : [base]
    for (const operand of operands) {
      if (operand.kind === 'template') break
      // Nothing of the host's is merged into, so it is asked only where its answer would end the fallback.
      const skipsHost =
        operand.kind === 'reference' && operand === operands.at(-1) && !isVariableName(operand, this.lookup)
      const target = yield* skipsHost
        ? this.reference(operand, slot, 'ignore', true)
        : this.evaluate(operand, slot, 'ignore')
      if (scalarOf(target) !== null) return openText(target)
    }
    return undefined
  }

  private *overlay({ base, patches }: Overlay, slot: Slot): Steps<Slot> {
    const beneath = yield* this.beneath(base, slot)
    if (beneath?.node.kind !== 'dictionary') return new Slot(merge(patches), slot)
    // A dictionary written in the fallback itself is this slot's own, so its references follow the overrides.
    if (beneath.parent === slot) return new Slot(merge([beneath.node, ...patches]), slot)
    this.budget.spendOnSearch(beneath.node.entries.size * ALIAS_WEIGHT, base)
    const entries = new Map<string, Entry>()
    for (const key of beneath.keys()) {
      const child = beneath.child(key) as Slot
      entries.set(key, { ...(child.entry as Entry), value: { ...placeOf(base), kind: 'alias', slot: child } })
    }
    return new Slot(merge([{ ...placeOf(patches[0] as Place), kind: 'dictionary', entries }, ...patches]), slot)
  }

  private *append(node: Append, slot: Slot): Steps<Slot> {
    const beneath = openTextAsList(yield* this.evaluate(node.base, slot, 'ignore'))
    if (hasFailed(beneath)) return beneath
    if (beneath.node.kind !== 'list' && beneath.node.kind !== 'projection') {
      const message = `+= appends to an array, but ${labelOf(node.base)} gives ${typeOf(beneath)}. Use = to replace it.`
      return this.fail(slot, node, 'invalid-append', message)
    }
    this.budget.spendOnSearch(beneath.node.items.length * ALIAS_WEIGHT, node)
    const earlier = Array.from(
      beneath.node.items as readonly unknown[],
      (_, index): Node => ({ ...placeOf(node.base), kind: 'alias', slot: beneath.child(index) as Slot }),
    )
    return new Slot({ ...placeOf(node), kind: 'list', items: [...earlier, ...node.items] }, slot)
  }
}
