// Work that yields where it may have to wait, so that the same lines serve callers that can and callers that cannot.

export type Steps<Result> = Generator<unknown, Result, unknown>

export function* wait<Value>(value: Value | Promise<Value>): Steps<Value> {
  return (yield value) as Value
}

export async function finish<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next()
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (thrown) => steps.throw(thrown),
    )
  }
  return step.value
}

/** The steps must yield no promise. */
export function finishSync<Result>(steps: Steps<Result>): Result {
  let step = steps.next()
  while (!step.done) step = steps.next(step.value)
  return step.value
}
