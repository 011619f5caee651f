// Entry point: files as they are written, for decoding them and changing them in place.

export { Decoder, decodeUnicodeFirst, type Encoding, isEncoding, joinBytes } from './input/decode.js'
export { tooLarge } from './input/input.js'
export { literalIn } from './syntax/from-text.js'
export { tooDeep } from './syntax/syntax-errors.js'
export { isBareKey } from './text/characters.js'
export { editOutline, matchPath } from './write/edit-outline.js'
export { asData, asInline } from './write/for-display.js'
export { Layout } from './write/layout.js'
export { Outline, type Piece } from './write/outline.js'
export { styleOf, Writer, writeKey } from './write/writer.js'
