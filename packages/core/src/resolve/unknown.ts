// Values that are not known until the app runs, for checking files without its variables or its host.
import type { Node } from '../tree/nodes.js'

/** Stands for such a value. It is a function, so that no schema takes it for data. */
export const UNKNOWN = (): void => {}

export const isUnknownNode = (node: Node): boolean => node.kind === 'foreign' && node.value === UNKNOWN
