import type { DataError } from '@x/core';

export function Failure({ error }: { error: DataError | undefined }) {
  if (!error) return null;
  return (
    <p className="form-error" role="alert">
      {error.detail ?? 'That could not be saved. Try again.'}
    </p>
  );
}
