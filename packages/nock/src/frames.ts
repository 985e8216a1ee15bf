// A frame says what to do with the next value. Its tag lies on top of the fields listed here.
// Tags 2 to 12 are the opcodes, each waiting for its first operand: [subject, operands].
/** The head of an autocons is awaited: [subject, formula]. */
export const HEAD = 13;
/** The second operand of autocons, 2, 5 or 12 is awaited: [first operand]. */
export const CONS = 14;
export const APPLY = 15;
export const COMPARE = 16;
export const SCRY = 17;
/** The noun to edit is awaited: [new part, axis]. */
export const EDIT = 18;
/** A `%spot` hint ends: [the spot around it]. */
export const LEAVE_SPOT = 19;
/** A call that compiled code has left to the interpreter: [subject, formula]. */
export const EVALUATE = 20;
