// `#remote-layers` for browsers. An `import()` would fail in a service worker, and in Rollup's `iife` and `umd` builds.
import { RemoteLayers } from './layers.js'

export const loadLayers = async (): Promise<{ RemoteLayers: typeof RemoteLayers }> => ({ RemoteLayers })
