// Sources of values, places in them, and their lines and columns.
import { isLineEnd, LINE_ENDS } from './characters.js'

/** What a report needs to know of the format that a text is in. The loader's `Format` has the rest. */
export interface SourceFormat {
  /** As shown in reports. */
  readonly name: string
  /** Its strings need no quotes. So a secret with a colon and a space in it may be read as a key and a value. */
  readonly hasBareStrings?: boolean
}

/**
 * Something that supplies values: a file or a remote text, a variable, a flag, an option or the host. Every node of a
 * tree points at its source, which is how an error finds its line. Sources are compared by identity.
 */
export interface Source {
  readonly kind: 'file' | 'variable' | 'flag' | 'option' | 'host'
  /** As shown in reports: a short path, `APP_PORT`, `--port` or `defaults`. */
  readonly name: string
  /** The file that holds the values, if one does. */
  readonly file?: string | undefined
  /** The text that offsets count into. Other sources have no positions within them. */
  readonly text?: string | undefined
  /** What the text is, if it is not JESON. */
  readonly format?: SourceFormat | undefined
  /** Where this source starts in a larger whole: a stream, or a `.env` file. */
  readonly begin?: Position | undefined
  /** For a variable, the short path of the file that set it. */
  readonly setIn?: string | undefined
  /** For a variable, those that were expanded into it. */
  readonly madeFrom?: readonly string[] | undefined
  /** Everything from this source is a secret. */
  readonly secret?: boolean | undefined
}

export interface Span {
  readonly start: number
  readonly end: number
}

/** A stretch of a source's text, in offsets. Its line and column are worked out only when it is reported. */
export interface Place extends Span {
  readonly source: Source
}

/** Both count from 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number
  readonly column: number
}

export const TEXT_START: Position = { line: 1, column: 1 }

export function textSource(text: string | undefined, file?: string, begin?: Position): Source {
  return { kind: 'file', name: file ?? '', file, text, begin }
}

/** The place of a source that has no positions within it. */
export function wholeOf(source: Source): Place {
  return { source, start: 0, end: 0 }
}

/** A file whose text is not at hand or not to be shown, or a position in one. */
export function placeAt(file: string | undefined, begin?: Position): Place {
  return wholeOf({ kind: 'file', name: file ?? '', file, begin })
}

const lineStartCache = new WeakMap<Source, Uint32Array>()

function lineStartsOf(source: Source): Uint32Array {
  let starts = lineStartCache.get(source)
  if (!starts) {
    const text = source.text ?? ''
    // A typed array, because a text may be nothing but line ends.
    const found = new Uint32Array(positionAfter(text, TEXT_START).line)
    let count = 0
    found[count++] = !source.begin && text.startsWith('\ufeff') ? 1 : 0
    forEachLineStart(text, (start) => {
      found[count++] = start
    })
    starts = found
    lineStartCache.set(source, starts)
  }
  return starts
}

function forEachLineStart(text: string, each: (start: number) => void): void {
  for (LINE_ENDS.lastIndex = 0; LINE_ENDS.test(text); ) each(LINE_ENDS.lastIndex)
}

/** The index of the last item whose key is at most `limit`, or -1. The items are sorted by key. */
export function lastAtOrBefore<Item>(items: ArrayLike<Item>, limit: number, keyOf: (item: Item) => number): number {
  let low = -1
  let high = items.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (keyOf(items[middle] as Item) <= limit) low = middle
    else high = middle - 1
  }
  return low
}

/** The line that holds an offset: its index in the source, and its span with the line end. */
export function lineAt(source: Source, offset: number): Span & { readonly index: number } {
  const starts = lineStartsOf(source)
  const index = Math.max(0, lastAtOrBefore(starts, offset, Number))
  return { index, start: Math.min(offset, starts[index] ?? 0), end: starts[index + 1] ?? source.text?.length ?? 0 }
}

/** Where the line that holds an offset ends, before its line end. */
export function lineEndAt(source: Source, offset: number): number {
  let { start, end } = lineAt(source, offset)
  while (end > start && isLineEnd(source.text?.charCodeAt(end - 1) ?? 0)) end--
  return end
}

export function positionOf({ source, start }: Place): Position | undefined {
  if (source.text === undefined) return source.begin
  const begin = source.begin ?? TEXT_START
  const line = lineAt(source, start)
  return { line: begin.line + line.index, column: start - line.start + (line.index === 0 ? begin.column : 1) }
}

/** The position just after `text`, which starts at `begin`. */
export function positionAfter(text: string, begin: Position): Position {
  let { line } = begin
  let lineStart = 1 - begin.column
  forEachLineStart(text, (start) => {
    line++
    lineStart = start
  })
  return { line, column: text.length - lineStart + 1 }
}

/** A place as a report names it: `app.jes:3:9`, `APP_PORT (environment)`. */
export function labelOf(place: Place): string {
  const { kind, name, setIn } = place.source
  const position = positionOf(place)
  if (kind === 'variable') return `${name} (${setIn ?? 'environment'}${position ? `:${position.line}` : ''})`
  if (kind === 'flag' || kind === 'option') return `${name} (${kind})`
  if (!position) return name
  return name ? `${name}:${position.line}:${position.column}` : `line ${position.line}, column ${position.column}`
}
