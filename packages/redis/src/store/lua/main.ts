import { BATCHES_IN_FLIGHT } from '../protocol.ts';
import { BASICS } from './basics.ts';
import { DOCUMENTS } from './documents.ts';
import { MAIL } from './mail.ts';
import { OWNERS } from './owners.ts';
import { READABLE_KEYS } from './readable-keys.ts';
import { RUN_REQUESTS } from './run-requests.ts';
import { RUN_STATE } from './run-state.ts';
import { RUN_WRITES } from './run-writes.ts';

/**
 * Does one batch of requests, in order and once.
 *
 * Arguments: 1 to 3 are the prefixes of the store's keys, of the readable keys and of channels; 4 is the process and 5
 * the length of its lease; 6 is the batch's number, or 0 if it only reads; 7 is the number of the last batch that the
 * process is done with; 8 is the requests, as JSON, each with an `op`.
 *
 * Reply: how often the process has lost its runs, the outcomes as JSON by the requests' positions from 1, and what
 * each request's view gave.
 */
const MAIN = /* lua */ `
-- { writes }. Redis undoes nothing, so every write is checked before the first takes effect.
function changes.commit(request)
  local draft = {}
  for position, write in ipairs(request.writes) do
    local refusal = checks[write.op] and checks[write.op](write, draft)
    if refusal then
      refusal.write = position - 1
      return refusal
    end
  end
  for _, write in ipairs(request.writes) do effects[write.op](write) end
end

local function fault(problem)
  return { refused = 'fault', name = type(problem) == 'table' and problem.err or tostring(problem) }
end

local self, batch, settled = key('owner', ME), tonumber(ARGV[6]), tonumber(ARGV[7])
local slot = 'outcomes-' .. batch % ${BATCHES_IN_FLIGHT}
local state = call('HMGET', self, 'batch', 'losses', 'gone', slot)
local last, losses = tonumber(state[1] or 0), state[2] or '0'

-- Redis has lost writes that this process relies on, so its runs have to be read again before they go on.
if last < settled then
  last, losses = settled, digits(nowUs())
  call('HSET', self, 'batch', ARGV[7])
  releaseRunsOf(ME, false)
  call('HSET', self, 'losses', losses)
  renewLease()
end
if batch > last + 1 then return redis.error_reply('TRYAGAIN The batch before this one has not been done') end

local isNew = batch > last
if isNew then
  -- A full or read-only Redis refuses a script at its first write or not at all.
  call('HSET', self, 'batch', ARGV[6], slot, '{}')
  if state[3] then renewLease() end
end

local outcomes = (batch > 0 and not isNew) and cjson.decode(state[4] or '{}') or {}
local reply = { losses, '{}' }
for position, request in ipairs(cjson.decode(ARGV[8])) do
  local change, view, name = changes[request.op], views[request.op], tostring(position)
  if change and isNew then
    local succeeded, outcome = pcall(change, request)
    if succeeded then outcomes[name] = outcome else outcomes[name] = fault(outcome) end
  end
  reply[position + 2] = false
  if view and not (outcomes[name] and outcomes[name].refused) then
    local succeeded, result = pcall(view, request, outcomes[name])
    if succeeded then reply[position + 2] = result or false else outcomes[name] = fault(result) end
  end
end

if next(outcomes) then
  reply[2] = cjson.encode(outcomes)
  if isNew then call('HSET', self, slot, reply[2]) end
end
if soonestDue then tell('due', digits(soonestDue)) end
return reply
`;

/** Each part uses only what those before it define. */
export const SCRIPT: string = [
  BASICS,
  RUN_STATE,
  READABLE_KEYS,
  RUN_WRITES,
  DOCUMENTS,
  MAIL,
  OWNERS,
  RUN_REQUESTS,
  MAIN,
].join('');
