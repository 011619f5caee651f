// What the loader asks of the `decrypt` option.

/** A text that sops has encrypted. */
export interface Ciphertext {
  /** The file's path, or the name of a remote text. */
  readonly name: string
  readonly text: string
  /** sops' word for its format. A `binary` text was encrypted as a whole, and the others value by value. */
  readonly type: 'yaml' | 'json' | 'dotenv' | 'ini' | 'binary'
}

/**
 * Gives the plaintext, in the same format. It must give no promise under `isSync`. The message of its error is shown.
 * `sops()` from `jeson/sops` makes one.
 */
export type Decrypt = (
  ciphertext: Ciphertext,
  options: { readonly isSync: boolean },
) => Uint8Array | Promise<Uint8Array>
