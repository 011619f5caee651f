// Entry point: plain values, paths into them, and reading them from untyped text.

export { formatPath } from './report/wording.js'
export { booleanFromText, dataFromText, isBracketedList, itemsOfText, numberFromText } from './syntax/from-text.js'
export {
  builtInState,
  getOwn,
  isContainer,
  isObject,
  isPlainObject,
  isSameData,
  isScalar,
  mapParts,
  type Path,
  type PlainObject,
  setOwn,
  startsWithPath,
  valueAt,
} from './values/data.js'
