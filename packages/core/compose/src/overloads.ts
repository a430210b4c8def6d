type Input = [input?: unknown]
type First<In extends Input, Out> = (...input: In) => Out | PromiseLike<Out>
// The compiler prints these names for a wrong order, so they are short.
type To<Before, Out> = (it: Before) => Out | PromiseLike<Out>
type Run<In extends Input, Last> = (...input: In) => Promise<Last>

/**
 * The type of `compose`. Each length has its own overload, since only then does the compiler pass
 * one step's result to a generic or inline next step. Nest compositions to go past 24 steps.
 */
// biome-ignore format: one overload a line keeps the pattern visible
export interface Compose {
  (): <Value>(value: Value) => Promise<Awaited<Value>>
  <In extends Input, A>(a: First<In, A>): Run<In, A>
  <In extends Input, A, B>(a: First<In, A>, b: To<A, B>): Run<In, B>
  <In extends Input, A, B, C>(a: First<In, A>, b: To<A, B>, c: To<B, C>): Run<In, C>
  <In extends Input, A, B, C, D>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>): Run<In, D>
  <In extends Input, A, B, C, D, E>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>): Run<In, E>
  <In extends Input, A, B, C, D, E, F>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>): Run<In, F>
  <In extends Input, A, B, C, D, E, F, G>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>): Run<In, G>
  <In extends Input, A, B, C, D, E, F, G, H>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>): Run<In, H>
  <In extends Input, A, B, C, D, E, F, G, H, I>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>): Run<In, I>
  <In extends Input, A, B, C, D, E, F, G, H, I, J>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>): Run<In, J>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>): Run<In, K>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>): Run<In, L>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>): Run<In, M>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>): Run<In, N>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>): Run<In, O>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>): Run<In, P>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>): Run<In, Q>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>): Run<In, R>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>): Run<In, S>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>, t: To<S, T>): Run<In, T>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>, t: To<S, T>, u: To<T, U>): Run<In, U>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>, t: To<S, T>, u: To<T, U>, v: To<U, V>): Run<In, V>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>, t: To<S, T>, u: To<T, U>, v: To<U, V>, w: To<V, W>): Run<In, W>
  <In extends Input, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X>(a: First<In, A>, b: To<A, B>, c: To<B, C>, d: To<C, D>, e: To<D, E>, f: To<E, F>, g: To<F, G>, h: To<G, H>, i: To<H, I>, j: To<I, J>, k: To<J, K>, l: To<K, L>, m: To<L, M>, n: To<M, N>, o: To<N, O>, p: To<O, P>, q: To<P, Q>, r: To<Q, R>, s: To<R, S>, t: To<S, T>, u: To<T, U>, v: To<U, V>, w: To<V, W>, x: To<W, X>): Run<In, X>
}
