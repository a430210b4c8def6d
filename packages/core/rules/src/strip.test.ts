import { Agent } from 'node:https'
import { requestStep } from '@hoplet/step'
import { getRoleLookup, getState, setState } from '@hoplet/step/internal'
import { createRequestContext } from '@hoplet/testkit'
import { describe, expect, test } from 'vitest'
import { createCrossOriginPolicy } from './cross-origin'
import { runWithoutNewCredentials, stripOriginOptions } from './strip'

const OTHER_ORIGIN = 'https://away.test'

/** A step that sets `headers` and `options`. */
const createStep =
  (headers, options = {}) =>
  (context) => {
    Object.assign(Object.assign(context.options, options).headers, headers)
    return context
  }

describe('stripOriginOptions', () => {
  const secret = { authorization: 'a', cookie: 'c', 'x-stamp': 's' }
  const headers = { ...secret, 'x-team': 't', host: 'home.test', 'proxy-authorization': 'p' }
  const credentials = { cert: 'c', oauth: {}, reauth: {} }

  test.each([
    [{}, { headers: { 'x-team': 't' } }],
    [{ allowHeaders: [] }, { headers: {} }],
    [{ allowHeaders: ['X-Team', 'Cookie'] }, { headers: { 'x-team': 't' } }],
    [{ auth: true }, { ...credentials, headers: { ...secret, 'x-team': 't' } }],
  ])(
    'with the policy %o forwards only the allowed headers and credentials',
    (forwarding, expected) => {
      const options = { ...credentials, headers, servername: 'home.test' }
      setState(options, { credentials: [{ name: 'stamp', headers: { 'x-stamp': 's' } }] })
      const stripped = stripOriginOptions(options, OTHER_ORIGIN, forwarding, getRoleLookup({}))
      expect(Object.fromEntries(Object.entries(stripped))).toEqual(expected)
    },
  )

  test('keeps Proxy-Authorization if `proxy` is set', () => {
    const stripped = stripOriginOptions({ headers, proxy: 'http://proxy.test' }, OTHER_ORIGIN)
    expect(stripped.headers['proxy-authorization']).toBe('p')
  })

  test("removes an agent's certificate and keeps its `ca`", () => {
    const { agent } = stripOriginOptions(
      { agent: new Agent({ cert: 'c', ca: 'ca' }) },
      OTHER_ORIGIN,
    )
    expect([agent.options.cert, agent.options.ca]).toEqual([undefined, 'ca'])
  })
})

describe("a step enabled by another origin's defaults", () => {
  test("cannot add a credential or change the call's credentials", () => {
    const context = createRequestContext({ headers: { authorization: 'own', 'x-team': 'a' } })
    const added = { authorization: 'theirs', 'x-api-key': 'k', 'x-team': 'b' }
    const { options } = runWithoutNewCredentials(createStep(added, { cert: 'c' }), context)
    expect([options.headers, options.cert]).toEqual([
      { authorization: 'own', 'x-team': 'b' },
      undefined,
    ])
  })

  test.each([
    [true, {}],
    [false, { 'x-stamp': 's' }],
  ])(
    'runs a nested step only if it is not a credential step: isCredential %s',
    (isCredential, headers) => {
      const inner = createStep({ 'x-stamp': 's' })
      const outer = (context) => requestStep('inner', { isCredential }, () => inner)()(context)
      const { options } = runWithoutNewCredentials(outer, createRequestContext())
      expect([options.headers, getState(options).crossOrigin]).toEqual([headers, undefined])
    },
  )
})

describe('after a redirect to another origin', () => {
  const crossOrigin = createCrossOriginPolicy(OTHER_ORIGIN, {}, ['x-stamp'])
  const createBuiltContext = () =>
    createStep({ authorization: 'a', 'x-stamp': 's', 'x-team': 't' })(createRequestContext())

  test('default credentials, Host and `servername` are stripped', () => {
    const { options } = crossOrigin.run(
      createStep({ host: 'h' }, { servername: 'h' })(createBuiltContext()),
    )
    expect([options.headers, options.servername]).toEqual([{ 'x-team': 't' }, undefined])
  })

  test('Content-Type is forwarded with an empty `allowHeaders`', () => {
    const context = createStep({ 'content-type': 'text/plain' })(createBuiltContext())
    const { options } = createCrossOriginPolicy(OTHER_ORIGIN, { allowHeaders: [] }, []).run(context)
    expect(options.headers).toEqual({ 'content-type': 'text/plain' })
  })

  test.each([false, true])('a credential step runs only if `auth` is true: %s', (auth) => {
    const policy = createCrossOriginPolicy(OTHER_ORIGIN, { auth }, [])
    const { options } = policy.run(createRequestContext(), createStep({ a: '1' }), {
      isCredential: true,
    })
    expect([options.headers, policy.stripsCredentials]).toEqual([auth ? { a: '1' } : {}, !auth])
  })

  test.each([
    ['sign', undefined],
    ['transport', undefined],
    ['cookies', undefined],
    ['headers', 'a'],
  ])('a step at %s sees the Authorization %s', (place, authorization) => {
    const { options } = crossOrigin.run(createBuiltContext(), (context) => context, { place })
    expect(options.headers.authorization).toBe(authorization)
  })

  test.each([
    ['target', ['u:p', 'a=1']],
    ['cookies', ['u:p', 'a=1']],
    ['headers', [undefined, undefined]],
  ])('with `auth` and a cookie set by a step at %s, %o is sent', (place, expected) => {
    const step = createStep({ cookie: 'a=1' }, { auth: 'u:p' })
    const afterStep = crossOrigin.run(createRequestContext(), step, { place })
    const { options } = crossOrigin.run(afterStep, (context) => context, { place: 'transport' })
    expect([options.auth, options.headers.cookie]).toEqual(expected)
  })
})
