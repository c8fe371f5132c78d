/** Reading, claiming and pruning runs. */
export const RUN_REQUESTS: string = /* lua */ `
local STATUSES = { 'running', 'waiting', 'completed', 'failed', 'cancelled' }

local function readRun(id, ...)
  return call('HMGET', key('run', id), 'workflow', 'version', 'status', 'parent', 'createdAt', 'updatedAt', 'error', ...)
end

-- { id } gives the fields of a summary, then those named here.
function views.getRun(request)
  return readRun(request.id, 'requires', 'input', 'options', 'output')
end

-- { id } gives the records, in no order.
function views.readJournal(request)
  return call('HVALS', key('journal', request.id))
end

-- { id, after } gives some batches of lines, each followed by the id of its last.
function views.readEvents(request)
  return call('ZRANGEBYSCORE', key('events', request.id), '(' .. request.after, '+inf', 'WITHSCORES', 'LIMIT', 0, 50)
end

-- { id, key } gives the amount, if any.
function views.spent(request)
  return call('HGET', key('spent', request.id), request.key)
end

-- { status?, workflow?, parent?, before, limit } gives [id, number, summary][], newest first.
function views.listRuns(request)
  local limit, found = tonumber(request.limit), {}
  for _, status in ipairs(request.status and { request.status } or STATUSES) do
    local source = request.parent and key('by-parent', request.parent, status)
      or request.workflow and key('by-workflow', request.workflow, status) or key('by-status', status)
    local before, wanted = request.before, #found + limit
    repeat
      local page = call('ZREVRANGEBYSCORE', source, '(' .. before, '-inf', 'WITHSCORES', 'LIMIT', 0, request.limit)
      for i = 1, #page, 2 do
        before = page[i + 1]
        -- No index has both, so here one run's children are sifted.
        if not (request.parent and request.workflow) or loadRun(page[i]).workflow == request.workflow then
          found[#found + 1] = { page[i], -before }
        end
      end
    until #page < 2 * limit or #found >= wanted
  end
  table.sort(found, byScore)
  local rows = {}
  for i = 1, math.min(limit, #found) do rows[i] = { found[i][1], -found[i][2], readRun(found[i][1]) } end
  return rows
end

-- { id, fence, after } gives the messages.
function changes.takeInbox(request)
  local refusal = checkLease(request, {})
  if not refusal then call('SREM', key('nudged', ME), request.id) end
  return refusal
end

function views.takeInbox(request)
  return call('ZRANGEBYSCORE', key('inbox', request.id), '(' .. (request.after or 0), '+inf')
end

-- { id } gives [fence, 1 if orphaned, run, records, messages, id of the last event], or nothing.
function changes.claimRun(request)
  local run = loadRun(request.id)
  if not run then return end
  if run.owner ~= '' and run.owner ~= ME then
    if isAlive(run.owner) then return end
    removeOwner(run.owner)
  end
  hold(run)
  return { fence = run.fence, orphaned = call('HDEL', key('run', run.id), 'orphaned') }
end

function views.claimRun(request, claim)
  if not claim then return end
  local lastEvent = call('ZREVRANGE', key('events', request.id), 0, 0, 'WITHSCORES')[2] or 0
  return { claim.fence, claim.orphaned, views.getRun(request), views.readJournal(request), views.takeInbox(request),
    lastEvent }
end

-- { now, offers, limit } gives [unowned, nudged, the next time if any].
function views.dueRuns(request)
  local isOffered, due, nextAt = {}, {}, nil
  for _, offer in ipairs(request.offers) do isOffered[offer] = true end
  for _, requires in ipairs(call('SMEMBERS', PREFIX .. 'needs')) do
    local isMet = true
    for _, need in ipairs(cjson.decode(requires)) do isMet = isMet and isOffered[need] end
    if isMet then
      local runs = key('due', requires)
      addScored(due, call('ZRANGEBYSCORE', runs, '-inf', request.now, 'WITHSCORES', 'LIMIT', 0, request.limit))
      local at = call('ZRANGEBYSCORE', runs, '(' .. request.now, '+inf', 'WITHSCORES', 'LIMIT', 0, 1)[2]
      if at and (not nextAt or tonumber(at) < tonumber(nextAt)) then nextAt = at end
    end
  end
  table.sort(due, byScore)
  local unowned = {}
  for i = 1, math.min(tonumber(request.limit), #due) do unowned[i] = due[i][1] end
  return { unowned, call('SMEMBERS', key('nudged', ME)), nextAt }
end

local function removeRun(run)
  local id = run.id
  unindex(run)
  for _, document in ipairs(call('SMEMBERS', key('documents-of', id))) do removeDocument(unpack(cjson.decode(document))) end
  for _, tied in ipairs(call('SMEMBERS', key('keys-of', id))) do call('UNLINK', tied) end
  call('UNLINK', key('run', id), key('journal', id), key('events', id), key('inbox', id), key('spent', id),
    key('keys-of', id))
  loaded[id] = false
end

-- { before, limit } gives the ids. A run that has to stay is set aside, so that it is not looked at again and again.
function changes.pruneRuns(request)
  local ids = {}
  while #ids < tonumber(request.limit) do
    local id = call('ZRANGEBYSCORE', PREFIX .. 'finished', '-inf', '(' .. request.before, 'LIMIT', 0, 1)[1]
    if not id then break end
    call('ZREM', PREFIX .. 'finished', id)
    local run = loadRun(id)
    if run and call('HEXISTS', PREFIX .. 'families', run.family) == 1 then
      call('ZADD', key('spared', run.family), run.updatedAt, id)
    elseif run then
      removeRun(run)
      ids[#ids + 1] = id
    end
  end
  return { ids = ids }
end

function views.pruneRuns(_, pruned)
  return pruned.ids
end
`;
