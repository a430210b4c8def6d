/** Creates a tracer provider that records the attributes and the status of each span. */
export function createTracing() {
  const spans = []
  const startSpan = (_name, { attributes }) => {
    const span = {
      attributes,
      setStatus: ({ code }) => Object.assign(span, { status: code }),
      setAttributes: (extraAttributes) =>
        Object.assign(span, { attributes: { ...span.attributes, ...extraAttributes } }),
      end: () => Object.assign(span, { hasEnded: true }),
    }
    spans.push(span)
    return span
  }
  return { spans, tracerProvider: { getTracer: () => ({ startSpan }) } }
}
