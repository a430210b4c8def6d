// Server behaviours. Each step of a resource's script is one response and one delivery. After the
// last step the server responds correctly.
import * as fc from 'fast-check'

const origins = fc.constantFrom('initial', 'other')

/** `create` returns `{ status, headers, body }`. `content()` returns the correct response. */
export const RESPONSES = {
  content: { weight: 4, create: (_, { content }) => content() },
  status: {
    weight: 3,
    arbitrary: {
      status: fc.constantFrom(503, 500, 429, 404),
      retryAfter: fc.constantFrom(undefined, undefined, '0', '0.01', '3600'),
    },
    create: ({ status, retryAfter }, { createStatusResponse }) =>
      createStatusResponse(status, retryAfter && { 'retry-after': retryAfter }),
  },
  unauthorized: {
    create: (_, { createStatusResponse }) =>
      createStatusResponse(401, {
        'www-authenticate': 'Digest realm="model", nonce="n", qop="auth"',
      }),
  },
  redirect: {
    weight: 4,
    arbitrary: { status: fc.constantFrom(302, 301, 303, 307, 308), to: origins },
    create: ({ status, to }, { createStatusResponse, buildUrl }) =>
      createStatusResponse(status, { location: buildUrl(to) }),
  },
  linked: {
    arbitrary: { to: origins },
    create({ to }, { content, buildUrl, page }) {
      const response = content()
      response.headers.link = `<${buildUrl(to, page + 1)}>; rel="next"`
      return response
    },
  },
  changed: {
    create(_, { content, resource }) {
      resource.version++
      return content()
    },
  },
  ignoresRange: { create: (_, { content }) => content({ ignoresRange: true }) },
}

const percents = fc.constantFrom(50, 0, 1, 99)

/**
 * `send` writes a response to the socket. With `isEarly`, it does not wait for the request body.
 */
export const DELIVERIES = {
  whole: { weight: 8, send: (_, writer) => writer.end() },
  early: { isEarly: true, send: (_, writer) => writer.end() },
  inParts: {
    arbitrary: { percent: percents },
    async send({ percent }, writer) {
      await writer.write(percent)
      await writer.pause()
      writer.end()
    },
  },
  resetInUpload: { isEarly: true, send: (_, writer) => writer.interrupt('resetAndDestroy') },
  resetBefore: { send: (_, writer) => writer.interrupt('resetAndDestroy') },
  closeInBody: {
    weight: 4,
    arbitrary: { percent: percents, method: fc.constantFrom('destroy', 'resetAndDestroy') },
    async send({ percent, method }, writer) {
      await writer.write(percent)
      await writer.pause()
      writer.interrupt(method)
    },
  },
  stallBefore: { send: (_, writer) => writer.stall() },
  stallInBody: {
    weight: 2,
    arbitrary: { percent: percents },
    async send({ percent }, writer) {
      await writer.write(percent)
      await writer.stall()
    },
  },
}
