// A browser has no folder for `remoteCache`. Its reader refuses the option.
import type { OpenCache } from '../platform/remote-cache.js'

export const canCache: boolean = false

export const openCache: OpenCache = () => undefined
