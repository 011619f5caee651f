// See `node/has-disk.ts`.
export const HAS_DISK: boolean = false
