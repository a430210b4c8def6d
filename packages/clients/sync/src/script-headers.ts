type Pair = [name: string, value: string]

function normalizeName(input: unknown): string {
  if (/^[\w!#$%&'*+.^`|~-]+$/.test(String(input))) return String(input).toLowerCase()
  throw new TypeError(`"${input}" is not a header's name`)
}

function normalizePair(name: unknown, input: unknown): Pair {
  const value = String(input).replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '')
  if (/[\0\n\r]/.test(value)) throw new TypeError(`The header "${name}" has a line break or a NUL`)
  return [normalizeName(name), value]
}

/** fetch's Headers, in the built-ins of ES2015. The polyfills on npm need later ones, or drop values. */
export class ScriptHeaders {
  private lines: Pair[]

  constructor(init?: Iterable<[string, unknown]> | Record<string, unknown> | null) {
    const input = Object(init)
    this.lines = input[Symbol.iterator]
      ? Array.from(input as Iterable<Pair>, (pair) => normalizePair(pair[0], pair[1]))
      : Object.keys(input).map((name) => normalizePair(name, input[name]))
  }

  append(name: string, value: string): void {
    this.lines.push(normalizePair(name, value))
  }

  set(name: string, value: string): void {
    const line = normalizePair(name, value)
    this.delete(name)
    this.lines.push(line)
  }

  delete(name: string): void {
    const normalizedName = normalizeName(name)
    this.lines = this.lines.filter((line) => line[0] !== normalizedName)
  }

  has(name: string): boolean {
    return this.get(name) !== null
  }

  get(name: string): string | null {
    const values = this.getValues(normalizeName(name))
    return values.length ? values.join(', ') : null
  }

  getSetCookie(): string[] {
    return this.getValues('set-cookie')
  }

  forEach(visit: (value: string, name: string, headers: this) => void, self?: unknown): void {
    for (const pair of this.pairs()) visit.call(self, pair[1], pair[0], this)
  }

  *keys() {
    for (const pair of this.pairs()) yield pair[0]
  }

  *values() {
    for (const pair of this.pairs()) yield pair[1]
  }

  *entries() {
    for (const pair of this.pairs()) yield pair
  }

  // Qt 5 gives undefined for a tail call of a generator, so this does not return `entries()`.
  *[Symbol.iterator]() {
    for (const pair of this.pairs()) yield pair
  }

  get [Symbol.toStringTag]() {
    return 'Headers'
  }

  private getValues(name: string): string[] {
    return this.lines.filter((line) => line[0] === name).map((line) => line[1])
  }

  private pairs(): Pair[] {
    const pairs: Pair[] = []
    for (const name of Array.from(new Set(this.lines.map((line) => line[0]))).sort()) {
      const values = this.getValues(name)
      for (const value of name === 'set-cookie' ? values : [values.join(', ')])
        pairs.push([name, value])
    }
    return pairs
  }
}
