// Gathers text from pieces, in memory that goes by its length and not by the number of pieces.

export class TextBuffer {
  length = 0
  private blocks: string[] = []
  private pieces: string[] = []

  add(text: string): void {
    if (text === '') return
    this.length += text.length
    if (this.pieces.push(text) === 1024) this.blocks.push(this.pieces.splice(0).join(''))
  }

  /** Empties the buffer, and gives its text followed by `rest`. */
  take(rest = ''): string {
    if (this.length === 0) return rest
    const text = [...this.blocks, ...this.pieces, rest].join('')
    this.length = 0
    this.blocks = []
    this.pieces = []
    return text
  }
}
