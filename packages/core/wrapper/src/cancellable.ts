import { CallController } from './call-controller'
import { optionsOf, withOptions } from './input'

/**
 * A copy of a wrapper's input that both `abort` and its original signal cancel. Call `release` when
 * its response has been received, or it has failed.
 */
export function cancellable<Input>(input: Input): {
  input: Input
  abort(reason?: unknown): void
  release(): void
} {
  const controller = new CallController(optionsOf(input).signal)
  return {
    input: withOptions(input, { signal: controller.signal }),
    abort: (reason) => controller.abort(reason),
    release: () => controller.release(),
  }
}
