// `visit`: text to events.
import { aFunction, checkOptions, type Rules } from '../input/check-options.js'
import { type Input, sourceOf } from '../input/input.js'
import { type SyntaxOptions, syntaxRules } from '../input/options.js'
import { reporting } from '../report/problem.js'
import type { Builder } from '../syntax/builder.js'
import { Grammar } from '../syntax/grammar.js'

/** Handlers for `visit`. Offsets count UTF-16 code units of the text, and each `end` is just past its token. */
export interface Visitor {
  /** A root without braces starts at its first key, and ends with the text. */
  onDictionaryStart?(start: number): void
  onDictionaryEnd?(end: number): void
  onArrayStart?(start: number): void
  onArrayEnd?(end: number): void
  onKey?(key: string, start: number, end: number): void
  /** A string, a number or a constant. */
  onValue?(value: string | number | bigint | boolean | null, start: number, end: number): void
  onReference?(name: string, start: number, end: number): void
  /** Follows the events of the template's `${…}` parts. `texts` is what stands around them. */
  onTemplate?(texts: readonly string[], start: number, end: number): void
  onOperator?(operator: '??' | '==' | '!=' | '+=', start: number, end: number): void
  onUnset?(start: number, end: number): void
  onInherit?(start: number, end: number): void
  /** `@replace`, before the events of its dictionary. */
  onReplace?(start: number, end: number): void
  /** `@url`, before the events of the rest of its `${…}`. */
  onUrl?(start: number, end: number): void
  /** The text includes the comment's markers. */
  onComment?(text: string, start: number, end: number): void
}

const handlerRules: Rules<Visitor> = {
  onDictionaryStart: aFunction,
  onDictionaryEnd: aFunction,
  onArrayStart: aFunction,
  onArrayEnd: aFunction,
  onKey: aFunction,
  onValue: aFunction,
  onReference: aFunction,
  onTemplate: aFunction,
  onOperator: aFunction,
  onUnset: aFunction,
  onInherit: aFunction,
  onReplace: aFunction,
  onUrl: aFunction,
  onComment: aFunction,
}

function eventBuilder(handlers: Visitor, text: string): Builder<void, void, void> {
  const ignore = (): void => {}
  return {
    scalar: (value, start, end) => void handlers.onValue?.(value, start, end),
    number: (value, start, end) => void handlers.onValue?.(value, start, end),
    openDictionary: (start) => void handlers.onDictionaryStart?.(start),
    key: (_, key, start, end) => void handlers.onKey?.(key, start, end),
    entry: ignore,
    closeDictionary: (_, end) => void handlers.onDictionaryEnd?.(end),
    openList: (start) => void handlers.onArrayStart?.(start),
    item: ignore,
    closeList: (_, end) => void handlers.onArrayEnd?.(end),
    reference: (name, start, end) => void handlers.onReference?.(name, start, end),
    template: (texts, _, start, end) => void handlers.onTemplate?.(texts, start, end),
    fallback: ignore,
    comparison: ignore,
    marker: (marker, start, end) => void handlers[marker === 'unset' ? 'onUnset' : 'onInherit']?.(start, end),
    modifier: (modifier, start, end) => handlers[modifier === 'replace' ? 'onReplace' : 'onUrl']?.(start, end),
    operator: (operator, start, end) => handlers.onOperator?.(operator, start, end),
    comment: (start, end) => handlers.onComment?.(text.slice(start, end), start, end),
  }
}

/** Calls a handler for each part of a text, in order, without building a value or resolving a reference. */
export function visit(input: Input, handlers: Visitor, options: SyntaxOptions = {}): void {
  // A class instance may keep state beside its handlers.
  if (handlers?.constructor === Object || Object(handlers) !== handlers) checkOptions('visit', handlers, handlerRules)
  checkOptions('visit', options, syntaxRules)
  reporting(visit, () => {
    const source = sourceOf(input, options)
    new Grammar(source, options, eventBuilder(handlers, source.text ?? '')).document()
  })
}
