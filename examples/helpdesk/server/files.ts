import { raw, Router } from 'express';

const MAX_MEGABYTES = 10;

/** Keeps uploaded files in memory, and leaves it to json-server to store a row for each. */
export function createFiles() {
  const files: { name: string; bytes: Buffer }[] = [];
  const readBytes = raw({ type: () => true, limit: MAX_MEGABYTES * 1e6 });

  return Router()
    .post('/tickets/:id/attachments', (request, response, next) =>
      readBytes(request, response, (error?: { status?: number }) => {
        if (error?.status === 413) {
          return response
            .status(413)
            .json({ errors: { file: `Choose a file of at most ${MAX_MEGABYTES} MB.` } });
        }
        if (error) return next(error);
        const file = { name: String(request.query.name), bytes: request.body };
        request.body = { name: file.name, size: file.bytes.length, url: `/api/files/${files.push(file)}` };
        next();
      }),
    )
    .get('/files/:number', (request, response, next) => {
      const file = files[Number(request.params.number) - 1];
      if (file) response.attachment(file.name).send(file.bytes);
      else next();
    });
}
