// The interface that every format of config text has: JESON, the other built-in ones, and those of the `formats` option.
import type { Limits, Source, SourceFormat, Span } from '@jeson/core/report'
import type { RecoveredTree } from '@jeson/core/tree'

/** A parser that gives the places of the `#` comments has them kept by `jeson convert`. */
export interface ParsedText extends RecoveredTree {
  readonly comments?: readonly Span[]
}

/**
 * Turns a text into a tree, such as `(text, source) => ({ root: nodeOf(JSON.parse(text), source) })`.
 *
 * Each node has `source`, and its offsets in `text`. The root may be any value, since a variable's text is parsed too.
 * A parser refuses bad text in words that repeat none of it. One that can read on past an error gives `errors` instead.
 *
 * It is synchronous, reads nothing but its arguments, and loads its library at its first call. So whatever has to
 * wait, such as another program, works on the text before it. Whatever changes values works on the tree after it.
 */
export type Parser = (text: string, source: Source, limits: Limits) => Pick<ParsedText, 'root'> & Partial<ParsedText>

/** A kind of text that a layer may be written in. Code asks for one of these traits, and not which format it has. */
export interface Format extends SourceFormat {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[]
  /** Without one, a file in this format is refused, unless the `formats` option has a parser for it. */
  readonly parse?: Parser | undefined
  /** Its parser comes from `#parsers`, which the browser build leaves out. */
  readonly needsNode?: boolean
  /** The search and folders take its files. Others are read only where they are named. */
  readonly isSearched?: boolean
  /** A Content-Type that ends in one of its extensions, such as `application/json`, means this format. */
  readonly hasMediaType?: boolean
  /** Plain JSON is valid in it and means the same, so such a text needs no parser. */
  readonly includesJson?: boolean
  /** It is read as JESON, but its author expects no more than JSON5. */
  readonly expectsJson5?: boolean
  /** It cannot say that a text is empty on purpose, so a remote text may be `{}`. */
  readonly lacksEmptyForm?: boolean
  readonly isCode?: boolean
  /** What to tell the author of a file that holds a single value. */
  readonly singleValueHint?: string
}
