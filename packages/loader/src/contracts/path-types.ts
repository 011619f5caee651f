// The paths into a config's type, and the type at each.

type AnyFunction = (...parameters: never[]) => unknown

type MethodsOf<Value> = { [Key in keyof Value]-?: Value[Key] extends AnyFunction ? Key : never }[keyof Value]

/** Whether a type is data to go into. An instance with methods is the app's own, and keeps its type. */
export type IsData<Value> = Value extends AnyFunction
  ? false
  : Value extends readonly unknown[] | Record<string, unknown>
    ? true
    : Value extends object
      ? [MethodsOf<Value>] extends [never]
        ? true
        : false
      : false

/** The keys of a type, leaving out an index signature. */
type NamedKey<Value> = keyof { [Key in keyof Value as string extends Key ? never : Key]: unknown }

type Step<Value, Key> = Value extends readonly (infer Item)[]
  ? Key extends number | `${number}`
    ? `${Key}` extends keyof Value
      ? Value[`${Key}`]
      : Item | undefined
    : undefined
  : Value extends object
    ? Key extends keyof Value
      ? Value[Key] | (Key extends NamedKey<Value> ? never : undefined)
      : undefined
    : undefined

type Split<Path> = Path extends `${infer Head}.${infer Rest}` ? [Head, ...Split<Rest>] : [Path]

type Walk<Value, Keys> = Keys extends readonly [infer Head, ...infer Rest] ? Walk<Step<Value, Head>, Rest> : Value

export type ValueAt<Config, Path> = unknown extends Config
  ? unknown
  : Walk<Config, Path extends string ? Split<Path> : Path>

/** The dotted paths of a type, down to a depth that keeps recursive schemas cheap to check. */
export type DottedPath<Value, Depth extends unknown[] = []> = Depth['length'] extends 6
  ? string
  : Value extends readonly (infer Item)[]
    ? `${number}` | `${number}.${DottedPath<Item, [...Depth, 0]>}`
    : unknown extends Value
      ? string
      : IsData<Value> extends true
        ? string extends keyof Value
          ? string
          : {
              [Key in keyof Value & (string | number)]: `${Key}` | `${Key}.${DottedPath<Value[Key], [...Depth, 0]>}`
            }[keyof Value & (string | number)]
        : never
