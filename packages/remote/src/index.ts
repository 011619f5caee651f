// Entry point: the public names of `jeson/remote`.
export type { RemoteSource } from '@jeson/loader'
export { fromEtcd } from './etcd.js'
export { fromUrl } from './url.js'
