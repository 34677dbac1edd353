import { Router, type RequestHandler } from 'express';
import { z } from 'zod';

const text = (missing: string, max: number) =>
  z.string(missing).trim().min(1, missing).max(max, `Use at most ${max} characters.`);

/** Answers 422 with `{ errors: { field: message } }`, or passes on the fields that the schema knows. */
function check(schema: z.ZodObject): RequestHandler {
  return (request, response, next) => {
    const isNew = request.method === 'POST';
    const { data, error } = (isNew ? schema : schema.partial()).safeParse(request.body);
    if (error) {
      const errors = Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message]));
      return response.status(422).json({ errors });
    }
    request.body = isNew ? { ...data, createdAt: new Date().toISOString() } : data;
    next();
  };
}

const ticket = z.object({
  title: text('Enter a title.', 80),
  description: text('Describe the problem.', 2000),
  status: z.enum(['open', 'waiting', 'closed']),
  assigneeId: z.int(),
});
const comment = z.object({ body: text('Write a comment.', 2000), authorId: z.int() });
const user = z.object({ name: text('Enter a name.', 40) });

/** json-server stores whatever it is sent, so these checks go before it. */
export const validation = Router()
  .post('/tickets', check(ticket))
  .patch('/tickets/:id', check(ticket))
  .post('/tickets/:id/comments', check(comment))
  .patch('/comments/:id', check(comment))
  .patch('/users/:id', check(user));
