// The enums of a text field. The names and numbers are UIKit's.

/** Values of `keyboardType`. Full names start with `UIKeyboardType`. */
export const KeyboardType = Object.freeze({
  Default: 0,
  ASCIICapable: 1,
  NumbersAndPunctuation: 2,
  URL: 3,
  NumberPad: 4,
  PhonePad: 5,
  NamePhonePad: 6,
  EmailAddress: 7,
  DecimalPad: 8,
  Twitter: 9,
  WebSearch: 10,
  ASCIICapableNumberPad: 11,
} as const)

/** Values of `autocorrectionType`. Full names start with `UITextAutocorrectionType`. */
export const AutocorrectionType = Object.freeze({ Default: 0, No: 1, Yes: 2 } as const)

/** Values of `autocapitalizationType`. Full names start with `UITextAutocapitalizationType`. */
export const AutocapitalizationType = Object.freeze({ None: 0, Words: 1, Sentences: 2, AllCharacters: 3 } as const)

/** Values of `clearButtonMode`. Full names start with `UITextFieldViewMode`. */
export const ClearButtonMode = Object.freeze({ Never: 0, WhileEditing: 1, UnlessEditing: 2, Always: 3 } as const)

/** Values of `returnKeyType`. Full names start with `UIReturnKey`. */
export const ReturnKeyType = Object.freeze({
  Default: 0,
  Go: 1,
  Google: 2,
  Join: 3,
  Next: 4,
  Route: 5,
  Search: 6,
  Send: 7,
  Yahoo: 8,
  Done: 9,
  EmergencyCall: 10,
  Continue: 11,
} as const)

/** Values of `textAlignment`. Full names start with `UITextAlignment`. */
export const TextAlignment = Object.freeze({ Left: 0, Center: 1, Right: 2 } as const)
