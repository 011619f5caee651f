// `#remote-layers` for Node: their code is loaded only for a config that has some.
import type { RemoteLayers } from './layers.js'

export const loadLayers = (): Promise<{ RemoteLayers: typeof RemoteLayers }> => import('./layers.js')
