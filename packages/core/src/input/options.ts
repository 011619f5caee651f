// The options for reading text, with their defaults and checks.
import type { Diagnostic } from '../report/error.js'
import { aBoolean, aFunction, aLimit, anObject, aString, oneOf, type Rules } from './check-options.js'
import { isEncoding } from './decode.js'

export interface Limits {
  /** The most bytes in one file, or characters in one text. Default: 64 MiB. */
  maxSize?: number | undefined
  /** The deepest nesting, of the text and of the resolved value. Default: 256. */
  maxDepth?: number | undefined
  /** The most values and template characters that references may add. Default: 10 million. */
  maxExpansion?: number | undefined
}

/** Options for reading text, shared by `parse`, `parseStream` and `visit`. */
export interface SyntaxOptions extends Omit<Limits, 'maxExpansion'> {
  /** A name for the text, used in messages. */
  file?: string | undefined
  /** The encoding of bytes that have no byte-order mark, such as `'windows-1252'`. Default: UTF-8, 16 or 32. */
  encoding?: string | undefined
  /** `'json'` refuses everything that JSON lacks. */
  syntax?: 'jeson' | 'json' | undefined
  /** `'auto'` makes large integers `bigint`, `'float'` reads as `JSON.parse` does, `'string'` keeps the spelling. */
  numbers?: 'auto' | 'float' | 'string' | undefined
  /** What becomes of lone surrogates, noncharacters and U+0000. `'replace'` also mends invalid bytes. */
  unicode?: 'keep' | 'strict' | 'replace' | undefined
  /** Stop at the bracket that closes the root, whatever follows it. */
  allowTrailingText?: boolean | undefined
}

/** Options of `parse`. */
export interface ParseOptions extends SyntaxOptions, Limits {
  /** The object that references look into after the enclosing scopes. */
  host?: object | undefined
  /** Make every warning an error. */
  strict?: boolean | undefined
  /** Called for each warning. Without it, `parse` drops them. */
  onWarning?: ((warning: Diagnostic) => void) | undefined
  /** As in `JSON.parse`, and also given the path. It runs after references are resolved. */
  reviver?: ((key: string, value: unknown, path: readonly (string | number)[]) => unknown) | undefined
}

/** Options of `parseStream`. `maxSize` applies to each value. */
export interface StreamOptions extends ParseOptions {
  /** `'many'` yields each bracketed document, as in a log with one on each line. */
  documents?: 'one' | 'many' | undefined
  /** Yield each element of a root array. */
  unwrapArray?: boolean | undefined
}

export const DEFAULT_MAX_SIZE = 64 * 1024 * 1024
export const DEFAULT_MAX_DEPTH = 256
export const DEFAULT_MAX_EXPANSION = 10_000_000

export const syntaxRules: Rules<SyntaxOptions> = {
  file: aString,
  encoding: ["the name of an encoding, such as 'windows-1252' or 'shift_jis'", isEncoding],
  syntax: oneOf('jeson', 'json'),
  numbers: oneOf('auto', 'float', 'string'),
  unicode: oneOf('keep', 'strict', 'replace'),
  allowTrailingText: aBoolean,
  maxSize: aLimit,
  maxDepth: aLimit,
}

export const parseRules: Rules<ParseOptions> = {
  ...syntaxRules,
  host: anObject,
  strict: aBoolean,
  onWarning: aFunction,
  reviver: aFunction,
  maxExpansion: aLimit,
}
