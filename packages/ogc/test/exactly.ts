type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value)` compiles only if `value` has the very type `T`, and not `any` or a subtype. */
export declare function exactly<T>(): <U>(value: U, ...mismatch: Same<T, U> extends true ? [] : [never]) => void;
