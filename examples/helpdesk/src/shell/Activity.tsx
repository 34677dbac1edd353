import { useFetching, useWrites } from '@x/react';

/** The one sign of loading and saving, for every read and write in the app. */
export function Activity() {
  const isLoading = useFetching() > 0;
  const isSaving = useWrites().length > 0;

  return (
    <span role="status" className="activity">
      {isSaving ? 'Saving…' : isLoading ? 'Loading…' : null}
    </span>
  );
}
