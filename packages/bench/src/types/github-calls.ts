import ts from 'typescript';

/** A valid call to GitHub's API. `values`, `query` and `body` are source text, where it has them. */
export interface Call {
  method: string;
  path: string;
  values: string | undefined;
  query: string | undefined;
  body: string | undefined;
}

const isRequired = (member: ts.Symbol): boolean => !(member.flags & ts.SymbolFlags.Optional);

function memberOf(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  ...names: string[]
): ts.Type | undefined {
  return names.reduce((owner, name) => {
    const member = owner?.getProperty(name);
    return member && checker.getTypeOfSymbol(member).getNonNullableType();
  }, type);
}

/** The source of a small value of a type. An object has its required members, or else its first. */
function sampleOf(checker: ts.TypeChecker, type: ts.Type): string {
  if (type.isUnion()) return sampleOf(checker, type.types[0]!);
  if (type.isLiteral()) return JSON.stringify(type.value);
  if (type.flags & ts.TypeFlags.BooleanLike) return checker.typeToString(type);
  if (type.flags & ts.TypeFlags.Null) return 'null';
  if (type.flags & ts.TypeFlags.Number) return '1';
  if (type.flags & ts.TypeFlags.String) return '"text"';
  if (checker.isArrayType(type)) return '[]';
  const all = type.getProperties();
  const members = all.some(isRequired) ? all.filter(isRequired) : all.slice(0, 1);
  const texts = members.map((member) => {
    const declared = checker.getTypeOfSymbol(member);
    const value = sampleOf(checker, isRequired(member) ? declared : declared.getNonNullableType());
    return `${JSON.stringify(member.name)}: ${value}`;
  });
  return `{ ${texts.join(', ')} }`;
}

/** `count` calls by these methods, evenly spread over `paths`. A write is one that takes a JSON object. */
export function pickCalls(checker: ts.TypeChecker, paths: ts.Type, methods: string[], count: number): Call[] {
  const candidates = paths.getProperties().flatMap(({ name: path }) =>
    methods.flatMap((method) => {
      const operation = memberOf(checker, paths, path, method);
      const body = memberOf(checker, operation, 'requestBody', 'content', 'application/json');
      const isUsable = operation && (method === 'get' || (body && body.flags & ts.TypeFlags.Object));
      return isUsable ? [{ method, path, operation, body }] : [];
    }),
  );
  const sample = (type: ts.Type | undefined): string | undefined => type && sampleOf(checker, type);
  return Array.from({ length: count }, (_, index) => {
    const { method, path, operation, body } = candidates[Math.floor((index * candidates.length) / count)]!;
    const values = sample(memberOf(checker, operation, 'parameters', 'path'));
    const query = sample(memberOf(checker, operation, 'parameters', 'query'));
    return { method, path, values, query, body: sample(body) };
  });
}
