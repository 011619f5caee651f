// Entry point: saying what is wrong and where, in a text or in the options of a call.

export {
  aBoolean,
  aFunction,
  anObject,
  aString,
  checkOptions,
  invalidCall,
  oneOf,
  type Rule,
  type Rules,
} from './input/check-options.js'
export {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_EXPANSION,
  DEFAULT_MAX_SIZE,
  type Limits,
  parseRules,
} from './input/options.js'
export { credentialSpans, hideCredentials } from './report/credentials.js'
export { formatDiagnostic, formatReport } from './report/error.js'
export { spanAt } from './report/excerpt.js'
export {
  columnOf,
  hideSpans,
  isSecretName,
  joinOverlaps,
  MASK,
  type Mask,
  spansByName,
  valueEnd,
  wordsOf,
} from './report/mask.js'
export {
  collecting,
  diagnoseAll,
  errorOf,
  type Problem,
  problemsOf,
  Refusal,
  refuse,
  reporting,
  rethrow,
  unlessRefused,
} from './report/problem.js'
export { didYouMean, MOST_SUGGESTIONS, nearest } from './report/suggest.js'
export { throwJesonError } from './report/throw-error.js'
export { describeValue, listOf, messageOf, printable, quote, shorten } from './report/wording.js'
export {
  labelOf,
  lastAtOrBefore,
  lineEndAt,
  type Place,
  placeAt,
  positionOf,
  type Source,
  type SourceFormat,
  type Span,
  textSource,
  wholeOf,
} from './text/source.js'
