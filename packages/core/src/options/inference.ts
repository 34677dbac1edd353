/** Allows anything. It only lets the compiler infer `Parameter`, from where that stands in `Shape`. */
export type Infer<Parameter, Shape = Parameter> = [Parameter] extends [unknown] ? unknown : Shape;

/** Infers the names of an object's members as `Given`. A misspelt one is still refused. */
export type InferNames<Given extends PropertyKey> = Infer<Given, { [Name in Given]?: unknown }>;

/**
 * The rest parameter of an overload that steps aside when a call is plainly meant for another, so that the
 * compiler's message is about that other one. `Found` is inferred from the argument that gives this away,
 * under a constraint that includes `symbol`: any other argument leaves it as that whole constraint.
 */
export type Unless<Found> = [Found] extends [never] ? [] : symbol extends Found ? [] : [never, never];

/** For `Unless`: what shows that an argument is not the options. A number is the `0` of `id && url`. */
export type NotOptions = string | number | null | false | symbol;

/** For `Unless`: what shows that an argument is not a builder. */
export type NotBuilder = NotOptions | { url: NotOptions | undefined };
