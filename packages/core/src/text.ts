// Entry point: files as they are written, for decoding them and changing them in place.

export {
  type Decoded,
  Decoder,
  decodeUnicodeFirst,
  detectEncoding,
  type Encoding,
  invalidBytes,
  isEncoding,
  joinBytes,
  SAMPLE_SIZE,
} from './input/decode.js'
export { textOrBytes, tooLarge } from './input/input.js'
export { Grammar } from './syntax/grammar.js'
export { dataBuilder, NEEDS_TREE } from './syntax/plain-builder.js'
export { Scanner } from './syntax/scanner.js'
export { tooDeep } from './syntax/syntax-errors.js'
export { isBareKey } from './text/characters.js'
export { TextBuffer } from './text/text-buffer.js'
export { editOutline, matchPath } from './write/edit-outline.js'
export { asData, asInline } from './write/for-display.js'
export { Layout } from './write/layout.js'
export { Outline, type Piece } from './write/outline.js'
export { styleOf, Writer, writeKey } from './write/writer.js'
