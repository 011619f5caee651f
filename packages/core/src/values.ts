// Entry point: plain values, paths into them, and reading them from untyped text.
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
  valueAt,
} from './values/data.js'
export { booleanFromText, dataFromText, isBracketedList, itemsOfText, numberFromText } from './values/from-text.js'
export { formatPath, splitPath, startsWithPath } from './values/path.js'
