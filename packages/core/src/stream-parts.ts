// What the stream reader needs of the rest of core. It is built as a file of its own, and reaches them through this one.
export { type Decoded, detectEncoding, invalidBytes, SAMPLE_SIZE } from './input/decode.js'
export { textOrBytes } from './input/input.js'
export { Scanner } from './syntax/scanner.js'
export { type Position, positionAfter, TEXT_START } from './text/source.js'
export { TextBuffer } from './text/text-buffer.js'
