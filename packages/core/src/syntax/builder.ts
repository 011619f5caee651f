// The interface between the grammar and all that is built from a text.
import type { Scalar } from '../values/data.js'

export type Marker = 'unset' | 'inherit'

/** A marker that stands before a value, and says what to do with it. */
export type Modifier = 'replace' | 'url'

/** What an entry does with the value of earlier layers: `key = …`, `key += …` or `key = @replace …`. */
export type Effect = 'merges' | 'appends' | 'replaces'

export type Operator = '??' | '==' | '!=' | '+='

/**
 * What the grammar tells a consumer, in the order of the text. Values, trees, events and layouts are all built through
 * this. Offsets count UTF-16 code units, and each `end` is just past its token.
 */
export interface Builder<Value, OpenDictionary, OpenList> {
  scalar(value: Scalar, start: number, end: number): Value
  /** The value is a string only under `numbers: 'string'`. */
  number(value: number | bigint | string, start: number, end: number): Value

  /** `bracketed` is false for a root that has no braces. */
  openDictionary(start: number, bracketed: boolean): OpenDictionary
  /** When `maybeRepeated` is false, the dictionary surely has no such key yet. */
  key(dictionary: OpenDictionary, key: string, start: number, end: number, maybeRepeated: boolean): void
  entry(dictionary: OpenDictionary, key: string, value: Value, keyStart: number, keyEnd: number, effect: Effect): void
  closeDictionary(dictionary: OpenDictionary, end: number): Value

  openList(start: number): OpenList
  item(list: OpenList, value: Value): void
  closeList(list: OpenList, end: number): Value

  reference(name: string, start: number, end: number): Value
  /** `texts` has one more member than `holes`, and the two alternate. `encoded` has the indexes of holes with `@url`. */
  template(texts: string[], holes: Value[], start: number, end: number, encoded?: ReadonlySet<number>): Value
  fallback(operands: Value[], start: number, end: number): Value
  comparison(left: Value, right: Value, negated: boolean, start: number, end: number): Value
  /** `@unset` is an entry's whole value, and either marker may end a fallback of variables. */
  marker(marker: Marker, start: number, end: number): Value

  operator?(operator: Operator, start: number, end: number): void
  modifier?(modifier: Modifier, start: number, end: number): void
  comment?(start: number, end: number): void
  /** A string starts at the very end of another. */
  adjacentStrings?: ((offset: number) => void) | undefined
}
