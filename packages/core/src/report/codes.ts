// The codes of errors and warnings.

/** The stable name of a kind of error or warning. Later releases may add more. */
export type DiagnosticCode =
  // Reading text
  | 'invalid-encoding'
  | 'binary-file'
  | 'invalid-unicode'
  // Syntax
  | 'unexpected-character'
  | 'missing-value'
  | 'unquoted-text'
  | 'extra-comma'
  | 'unclosed-bracket'
  | 'mismatched-bracket'
  | 'unclosed-string'
  | 'unclosed-comment'
  | 'invalid-escape'
  | 'invalid-number'
  | 'number-out-of-range'
  | 'invalid-expression'
  | 'invalid-root'
  | 'trailing-text'
  | 'merge-conflict'
  | 'not-json'
  | 'duplicate-key'
  // References and layers
  | 'no-match'
  | 'reference-cycle'
  | 'invalid-template-value'
  | 'invalid-comparison'
  | 'invalid-append'
  | 'host-error'
  // Limits
  | 'max-size'
  | 'max-depth'
  | 'max-expansion'
  // Loading
  | 'not-found'
  | 'unreadable-file'
  | 'ignored-file'
  | 'invalid-extends'
  | 'extends-cycle'
  | 'format-error'
  | 'dotenv-syntax'
  | 'unknown-variable'
  | 'ambiguous-variable'
  | 'conflicting-variables'
  | 'unknown-flag'
  | 'invalid-flag'
  // Validating
  | 'invalid-value'
  | 'missing-key'
  | 'unknown-key'
  | 'async-schema'
  | 'schema-error'
  // Watching
  | 'listener-error'
  | 'load-failed'
  | 'watch-failed'
  | 'closed'
  // Writing
  | 'unwritable-value'
  | 'invalid-path'
  | 'unwritable-file'
  // Calling
  | 'invalid-option'
