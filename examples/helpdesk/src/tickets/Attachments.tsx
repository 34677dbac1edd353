import { upload } from '@x/core';
import { useClient, useMutation, useSuspenseData } from '@x/react';
import { useState, type ChangeEvent } from 'react';
import { attachmentsOf } from '../api/reads';
import { url } from '../api/schema';
import { Failure } from '../ui/Failure';

export function Attachments({ ticketId }: { ticketId: number }) {
  const client = useClient();
  const { data: attachments } = useSuspenseData(attachmentsOf(ticketId));
  const [progress, setProgress] = useState(0);
  const attach = useMutation((file: File) =>
    upload(client, url('/tickets/{id}/attachments', { id: ticketId }), file, {
      params: { name: file.name },
      onProgress: ({ loaded, total }) => setProgress(total ? loaded / total : 0),
      // The bar stays until the list has the new row.
      awaitRefetch: true,
    }),
  );

  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    if (!file) return;
    setProgress(0);
    attach.mutate(file);
    // Otherwise the same file could not be chosen again after a failure.
    target.value = '';
  }

  return (
    <section className="card padded attachments" aria-label="Attachments">
      <h2>Attachments</h2>
      {attachments.map((attachment) => (
        <a key={attachment.id} href={attachment.url} download>
          {attachment.name} <small>{Math.ceil(attachment.size / 1000).toLocaleString()} kB</small>
        </a>
      ))}
      {attach.pending && (
        <label>
          {attach.variables?.name} <progress value={progress} />
        </label>
      )}
      <Failure error={attach.error} />
      <label className="button">
        Attach a file
        <input className="visually-hidden" type="file" disabled={attach.pending} onChange={choose} />
      </label>
    </section>
  );
}
