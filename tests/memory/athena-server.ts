import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const TIME = '2026-01-02T03:04:05Z';
const invalid = (message) => [400, { code: 3, message, details: [] }];
const unknownField = (body, known) => Object.keys(body).find((field) => !known.includes(field));
const allStrings = (map = {}) => Object.values(map).every((value) => typeof value === 'string');

/** Athena's HTTP API on loopback. It refuses all that the real server does, and unknown fields too. */
export async function startAthena({ apiKey, jwt } = {}) {
  const athena = {
    url: '',
    sessions: new Map(),
    events: [],
    /** `{ user, summary, score }`, as the server's workers would build them. */
    pages: [],
    nodes: [],
    requests: [],
    status: 'healthy',
    /** Answers in the server's place. */
    fault: undefined,
  };

  function answer({ method, headers }, { pathname, searchParams }, body) {
    if (pathname === '/health') return [200, { status: 'healthy', timestamp: TIME, service: 'memory-os' }];
    if ((apiKey && headers['x-api-key'] !== apiKey) || (jwt && headers['x-jwt-token'] !== jwt))
      return [401, { error: 'authentication_failed', message: `bad key ${headers['x-api-key']}` }];
    if (pathname === '/api/v1/health') return [200, { status: athena.status, dependencies: {}, timestamp: TIME }];
    if (pathname === '/api/v1/sessions' && method === 'POST') {
      if (!body.tenant_id || !body.user_id) return invalid('tenant_id and user_id are required');
      if (unknownField(body, ['tenant_id', 'user_id', 'agent_id', 'metadata'])) return invalid('unknown field');
      const sessionId = randomUUID();
      athena.sessions.set(sessionId, { tenant: body.tenant_id, user: body.user_id, agent: body.agent_id ?? 'default' });
      return [200, { sessionId, createdAt: null }];
    }
    const [, id, route] = /^\/api\/v1\/sessions\/([^/]+)(.*)$/.exec(pathname) ?? [];
    const session = athena.sessions.get(id);
    if (!session) return [404, { code: 5, message: `session ${id} not found`, details: [] }];
    const ofUser = (items) => items.filter(({ user }) => user === session.user);
    const best = () => ofUser(athena.pages).sort((a, b) => b.score - a.score);

    if (method === 'POST' && route === '/events') {
      if (!['message', 'thought', 'action', 'observation'].includes(body.type)) return invalid('bad type');
      if (!allStrings(body.metadata) || /\p{Cs}/u.test(body.content)) return invalid('bad string');
      if (unknownField(body, ['type', 'content', 'role', 'metadata'])) return invalid('unknown field');
      athena.events.push({ ...session, ...body });
      return [200, { success: true, eventId: '' }];
    }
    if (method === 'GET' && route === '/context') {
      const stmEvents = ofUser(athena.events)
        .filter(({ agent }) => agent === session.agent)
        .slice(-Math.min(10, Number(searchParams.get('limit') ?? 10)))
        .map(({ role, type, content, metadata }) => ({ role, type, content, metadata, timestamp: TIME }));
      const pages = searchParams.get('query') ? best() : ofUser(athena.pages).reverse();
      const relevantPages = pages.map(({ summary }) => ({
        id: '1',
        sessionId: id,
        topic: '',
        summary,
        timestamp: TIME,
      }));
      return [200, { stmEvents, relevantPages, segments: [], userPersona: null, ltpm: { status: 'not_implemented' } }];
    }
    if (method === 'POST' && route === '/context/search') {
      if (!body.query) return invalid('query is required');
      const chains = best()
        .slice(0, body.limit ?? 5)
        .map(({ summary, score }) => ({ content: summary, similarityScore: score, sourceType: 'cognitive_chain' }));
      const nodes = ofUser(athena.nodes).map(({ content }) => ({
        content,
        similarityScore: 0,
        sourceType: 'ltm_node',
      }));
      const results = [
        ...chains.map((hit) => ({ ...hit, timestamp: TIME })),
        ...nodes.map((hit) => ({ ...hit, timestamp: null })),
      ];
      return [200, { results }];
    }
    return [501, { code: 12, message: 'not implemented', details: [] }];
  }

  const server = createServer(async (request, response) => {
    const body = request.method === 'POST' ? await json(request) : undefined;
    const url = new URL(request.url, athena.url);
    const entry = { path: url.pathname, query: Object.fromEntries(url.searchParams), status: 0 };
    athena.requests.push(entry);
    if (athena.fault) return athena.fault(response, request);
    const [status, reply] = answer(request, url, body);
    entry.status = status;
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  athena.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return athena;
}
