// Entry point: layers as trees, merging and resolving them, and where each value came from.
export { evaluate } from './resolve/evaluate.js'
export { PROTOTYPE_KEYS } from './resolve/host.js'
export type { LookupResult, Provenance, RouteStep, StartsOf } from './resolve/provenance.js'
export { Resolution } from './resolve/resolution.js'
export { isUnknownNode, UNKNOWN } from './resolve/unknown.js'
export { settleConditions, type UnmetCondition } from './tree/conditions.js'
export { layerAt, nodeOf } from './tree/from-value.js'
export { merge } from './tree/merge.js'
export {
  alternativesOf,
  type Dictionary,
  type Entry,
  entryOf,
  historyOf,
  isReplacedIn,
  keyPlace,
  type Node,
  partsOf,
  placeOf,
  type Reference,
  UntypedText,
  unaliased,
  variableNamedBy,
  variablesIn,
} from './tree/nodes.js'
export { parseTree } from './tree/parse-tree.js'
export { type RecoveredTree, recoverTree } from './tree/recover-tree.js'
