// Works out which literal each expression stands for. Containers are not built here, so order never matters.
import type { DiagnosticCode } from '../report/codes.js'
import { type Problem, refuse } from '../report/problem.js'
import { MOST_SUGGESTIONS } from '../report/suggest.js'
import { labelOf, type Place } from '../text/source.js'
import { merge } from '../tree/merge.js'
import {
  type Append,
  alternativesOf,
  type Choice,
  type Comparison,
  type Entry,
  entryOf,
  type Fallback,
  type Node,
  type Overlay,
  type Patch,
  placeOf,
  type Reference,
  type ScalarNode,
  type Template,
} from '../tree/nodes.js'
import type { Scalar } from '../values/data.js'
import { percentEncode } from '../values/percent-encode.js'
import type { Budget } from './budget.js'
import { type Lookup, originOf, type Steps } from './lookup.js'
import { areEqual, comparable, hasFailed, scalarOf, typeOf } from './operands.js'
import { parseVariable, parseVariableAsList } from './parse-variable.js'
import { cycle, isVariableName, likelyTypo, noMatch, processEnvHabit } from './reference-errors.js'
import { searchFor } from './search.js'
import { Slot } from './slot.js'
import { isUnknownNode } from './unknown.js'
import { mayBreakOut, urlAdvice } from './url-advice.js'

/** A value that a later layer merges with keeps its origin, and takes about this many times the memory of a copy. */
const ALIAS_WEIGHT = 50

/** What to do about a reference with no match. */
type OnMiss = 'warn' | 'fail' | 'ignore'

export class Linker {
  readonly warnings: Problem[] = []
  readonly errors: Problem[] = []
  /** Every linked expression, each after those that it depends on. */
  readonly linked: Slot[] = []
  private typoSearches = 0

  constructor(
    private readonly lookup: Lookup,
    private readonly budget: Budget,
  ) {}

  link(start: Slot): Slot {
    if (start.origin) return start.origin
    const waiting: { readonly slot: Slot; readonly steps: Steps<Slot> }[] = []
    for (let slot = start, steps: Steps<Slot> | undefined; ; ) {
      if (!steps && slot.busy) {
        const chain = waiting.map((each) => each.slot)
        refuse(cycle(chain.length > 0 ? chain.slice(chain.indexOf(slot)) : [slot]))
      }
      slot.busy = true
      steps ??= this.evaluate(slot.node, slot, 'warn')
      const step: IteratorResult<Slot, Slot> = steps.next()
      if (!step.done) {
        waiting.push({ slot, steps })
        slot = step.value
        steps = undefined
        continue
      }
      slot.origin = step.value
      slot.busy = false
      this.linked.push(slot)
      const next = waiting.pop()
      if (!next) return step.value
      ;({ slot, steps } = next)
    }
  }

  /** `node` is the expression in `slot`, or a part of it. */
  private evaluate(node: Node, slot: Slot, onMiss: OnMiss): Steps<Slot> {
    switch (node.kind) {
      case 'reference':
        return this.reference(node, slot, node.placeholder && onMiss === 'warn' ? 'fail' : onMiss, false)
      case 'fallback':
        return this.fallback(node, slot, onMiss)
      case 'choice':
        return this.choice(node, slot, onMiss)
      case 'template':
        return this.template(node, slot)
      case 'comparison':
        return this.comparison(node, slot)
      case 'overlay':
        return this.overlay(node, slot)
      case 'append':
        return this.append(node, slot)
      case 'patch':
        return this.patch(node, slot)
      default:
        return originOf(node.kind === 'alias' ? (node.slot as Slot) : new Slot(node, slot))
    }
  }

  private result(slot: Slot, { source, start, end }: Place, value: Scalar, made?: ScalarNode['made']): Slot {
    return new Slot({ kind: 'scalar', source, start, end, value, made }, slot)
  }

  /** Records an error and carries on, so that one report has them all. */
  private fail(slot: Slot, at: Place, code: DiagnosticCode, message: string): Slot {
    this.errors.push({ code, message, at, path: slot.path })
    return this.result(slot, at, null, 'error')
  }

  private *reference(reference: Reference, slot: Slot, onMiss: OnMiss, skipsHost: boolean): Steps<Slot> {
    const search = searchFor(reference, slot, skipsHost)
    for (let pause = this.lookup.find(search); pause; pause = this.lookup.find(search)) yield* pause
    const found = search.match
    slot.lastLookup = { reference, found, previous: slot.lastLookup }
    if (found ? isUnknownNode(found.node) : onMiss === 'ignore') this.advise(reference, slot, onMiss)
    if (found) {
      if (!found.origin) yield found
      return found.origin as Slot
    }
    if (onMiss !== 'ignore') {
      const problems = onMiss === 'warn' ? this.warnings : this.errors
      problems.push(noMatch(reference, slot, this.lookup, problems.length < MOST_SUGGESTIONS, onMiss === 'fail'))
    }
    return this.result(slot, reference, null, onMiss === 'fail' ? 'error' : 'no-match')
  }

  /** For a reference that the files do not have. Looking for a typo is slow, so that is done only so often. */
  private advise(reference: Reference, slot: Slot, onMiss: OnMiss): void {
    const habit = processEnvHabit(reference, slot, this.lookup)
    if (habit) this.warnings.push(habit)
    else if (
      onMiss !== 'ignore' &&
      !isVariableName(reference, this.lookup) &&
      this.typoSearches++ < 5 * MOST_SUGGESTIONS
    ) {
      this.warnings.push(...likelyTypo(reference, slot, this.lookup))
    }
  }

  private *fallback({ operands }: Fallback, slot: Slot, onMiss: OnMiss): Steps<Slot> {
    for (let index = 0; ; index++) {
      const isLast = index === operands.length - 1
      const target = yield* this.evaluate(operands[index] as Node, slot, isLast ? onMiss : 'ignore')
      if (isLast || this.endsFallback(target) || hasFailed(target)) return target
    }
  }

  private *choice({ operands: [variable, ifSet, ifUnset] }: Choice, slot: Slot, onMiss: OnMiss): Steps<Slot> {
    const target = yield* this.evaluate(variable, slot, 'ignore')
    if (!this.endsFallback(target)) return yield* this.evaluate(ifUnset, slot, onMiss)
    return isUnknownNode(target.node) ? target : yield* this.evaluate(ifSet, slot, onMiss)
  }

  private endsFallback(target: Slot): boolean {
    return scalarOf(target) !== null && !(this.lookup.takesFallbacks && isUnknownNode(target.node))
  }

  private *template(node: Template, slot: Slot): Steps<Slot> {
    let text = node.texts[0] as string
    let failure: Slot | undefined
    const insertions = new Array<string>(node.holes.length)
    for (let index = 0; index < node.holes.length; index++) {
      const hole = node.holes[index] as Node
      const target = yield* this.evaluate(hole, slot, 'fail')
      const value = scalarOf(target)
      if (hasFailed(target)) failure = target
      else if (isUnknownNode(target.node)) failure ??= target
      else if (value === undefined || value === null) {
        const fix = value === null ? 'Add a fallback with ??' : 'Refer to a value inside it.'
        const message = `a template takes a string, a number or a boolean, but this is ${typeOf(target)}. ${fix}`
        failure = this.fail(slot, hole, 'invalid-template-value', message)
      } else {
        const inserted = node.encoded?.has(index) ? percentEncode(String(value)) : String(value)
        this.budget.spend(inserted.length, hole)
        text += inserted + node.texts[index + 1]
        insertions[index] = inserted
      }
    }
    if (insertions.some(mayBreakOut))
      for (const advice of urlAdvice(node, insertions)) this.warnings.push({ ...advice, path: slot.path })
    return failure ?? this.result(slot, node, text, 'template')
  }

  private *comparison(node: Comparison, slot: Slot): Steps<Slot> {
    // Testing for null, or testing a variable, expects that there may be no match. Elsewhere a miss is a mistake.
    const testsNull = node.operands.some((operand) => operand.kind === 'scalar' && operand.value === null)
    const targets: Slot[] = []
    for (const operand of node.operands) {
      const mayMiss = testsNull || (operand.kind === 'reference' && isVariableName(operand, this.lookup))
      const target = yield* this.evaluate(operand, slot, mayMiss ? 'ignore' : 'warn')
      if (hasFailed(target) || isUnknownNode(target.node)) return target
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
    const operands = alternativesOf(base)
    for (const operand of operands) {
      if (operand.kind === 'template') break
      // Nothing of the host's is merged into, so it is asked only where its answer would end the fallback.
      const skipsHost =
        operand.kind === 'reference' && operand === operands.at(-1) && !isVariableName(operand, this.lookup)
      const target = yield* skipsHost
        ? this.reference(operand, slot, 'ignore', true)
        : this.evaluate(operand, slot, 'ignore')
      if (operand === operands.at(-1) ? scalarOf(target) !== null : this.endsFallback(target))
        return parseVariable(target)
    }
    return undefined
  }

  private *overlay({ base, patches }: Overlay, slot: Slot): Steps<Slot> {
    const beneath = yield* this.beneath(base, slot)
    if (beneath && isUnknownNode(beneath.node)) return beneath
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
    const beneath = parseVariableAsList(yield* this.evaluate(node.base, slot, 'ignore'))
    if (hasFailed(beneath) || isUnknownNode(beneath.node)) return beneath
    if (beneath.node.kind !== 'list' && beneath.node.kind !== 'projection') {
      const message = `+= appends to an array, but ${labelOf(node.base)} gives ${typeOf(beneath)}. Use = to replace it.`
      return this.fail(slot, node, 'invalid-append', message)
    }
    const items = [...this.aliasesOf(beneath, node.base), ...node.items]
    return new Slot({ ...placeOf(node), kind: 'list', items }, slot)
  }

  /** The elements of an array, to stand in another while they are resolved where they were written. */
  private aliasesOf(list: Slot, at: Place): Node[] {
    const length = list.length as number
    this.budget.spendOnSearch(length * ALIAS_WEIGHT, at)
    return Array.from({ length }, (_, index) => ({ ...placeOf(at), kind: 'alias', slot: list.child(index) as Slot }))
  }

  private *patch(node: Patch, slot: Slot): Steps<Slot> {
    const { base } = node
    const beneath = base && parseVariableAsList(yield* this.evaluate(base, slot, 'ignore'))
    let items: Node[] = []
    if (beneath && hasFailed(beneath)) return beneath
    // An array that is written here is this slot's own, so its references follow the changes.
    if (beneath?.node.kind === 'list' && beneath.parent === slot) items = [...beneath.node.items]
    else if (beneath?.node.kind === 'list' || beneath?.node.kind === 'projection')
      items = this.aliasesOf(beneath, base as Node)
    else if (beneath && scalarOf(beneath) !== null) {
      const message = `this names an element, but ${labelOf(base as Node)} gives ${typeOf(beneath)}. Set the whole value.`
      return this.fail(slot, node, 'invalid-index', message)
    }
    const edited = new Map<number, Entry>()
    for (const { index, value } of node.edits.toSorted((left, right) => left.index - right.index)) {
      if (index > items.length) {
        const message = `this names element ${index}, but the array has ${items.length}, so a new one takes the index ${items.length}.`
        return this.fail(slot, value, 'invalid-index', message)
      }
      const earlier = items[index]
      const merged = earlier ? merge([earlier, value]) : value
      edited.set(index, {
        ...entryOf(value),
        value: merged,
        previous: edited.get(index) ?? (earlier && entryOf(earlier)),
      })
      items[index] = merged
    }
    return new Slot({ ...placeOf(base ?? node), kind: 'list', items, edited }, slot)
  }
}
