// Stands for each file of `node/parsers` in the browser build.
export const parse = undefined
