export { namedEnum } from './named-enum.js'
export { type Secret, secret } from './secret.js'
export { byteSize, duration } from './units.js'
