/** The address of the issue tracker on loopback, which ends with the program. */
export const origin: string
