import { type Context, Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Stores } from '../storage/stores.ts';

const DEFAULT_PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 1000;

/** RFC 9457. */
export const problem = (context: Context, status: ContentfulStatusCode, title: string): Response =>
  context.json({ status, title }, status, { 'Content-Type': 'application/problem+json' });

/** The routes. Whoever mounts them decides who may call them. */
export function createApi({ projects, revisions, unassigned }: Stores): Hono {
  return new Hono()
    .get('/api/health', (context) => context.json({ status: 'ok' }))
    .get('/api/projects/:project/revisions', async (context) => {
      const project = await projects.get(context.req.param('project'));
      if (!project) return problem(context, 404, 'There is no such project.');
      const { items, next } = await revisions.ofProject(project.id, ...paging(context));
      return context.json({
        items: items.map(({ model, number, file, sha256, verdict, member, receivedAt }) => ({
          model,
          number,
          file,
          sha256,
          verdict,
          member,
          receivedAt,
        })),
        next,
      });
    })
    .get('/api/unassigned', async (context) => {
      const { items, next } = await unassigned.list(...paging(context));
      return context.json({
        items: items.map(({ key, reason, sha256, bytes, receivedAt }) => ({ key, reason, sha256, bytes, receivedAt })),
        next,
      });
    })
    .onError((error, context) => {
      if (error instanceof HTTPException) return problem(context, error.status, error.message);
      console.error(error);
      return problem(context, 500, 'The request failed.');
    });
}

function paging({ req }: Context): [limit: number, next?: string] {
  const limit = Number(req.query('limit') ?? DEFAULT_PAGE_SIZE);
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE) {
    throw new HTTPException(400, { message: `limit must be a whole number from 1 to ${MAX_PAGE_SIZE}.` });
  }
  return [limit, req.query('next')];
}
