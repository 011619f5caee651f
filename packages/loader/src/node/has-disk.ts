// Guards what only a disk can cause, so that the browser build leaves it out.
// esbuild writes a constant into the places that use it only if its file has no imports.
export const HAS_DISK: boolean = true
