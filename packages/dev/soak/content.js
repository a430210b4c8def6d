/** Returns the expected body of request number `id`. */
export const getExpectedBody = (id) => `${id};`.repeat(20 + (id % 200))
