/**
 * The writes to a run. Each has its `id`, and a `fence` if it needs the lease.
 *
 *   journal:{id}   hash of records by position
 *   events:{id}    sorted set of batches of lines, by the id of the last
 *   inbox:{id}     sorted set of messages by id, each as `[id, topic, value]`
 *   spent:{id}     hash of amounts by the account's key
 */
export const RUN_WRITES: string = /* lua */ `
local LONGEST_PUSHED_MESSAGE = 32768

-- A field and its value before the other arguments of an HSET, unless it has no value.
local function given(field, value, ...)
  if value then return field, value, ... end
  return ...
end

-- record: { seq, text, shown? }
local function checkPosition(id, record, draft, isNewRun)
  local position = key('position', id, record.seq)
  if draft[position] or (not isNewRun and call('HEXISTS', key('journal', id), record.seq) == 1) then
    return { refused = 'position', name = record.seq }
  end
  draft[position] = true
end

local function addRecord(run, record)
  call('HSET', key('journal', run.id), record.seq, record.text)
  showStep(run, record.shown)
end

-- { workflow, version, requires, parent?, at, input, options, claimed, records, graph? }
function checks.createRun(write, draft)
  if draft[key('run', write.id)] ~= nil or loadRun(write.id) then return { refused = 'id', name = write.id } end
  draft[key('run', write.id)] = write.claimed and 1
  for _, record in ipairs(write.records) do
    local refusal = checkPosition(write.id, record, draft, true)
    if refusal then return refusal end
  end
end

function effects.createRun(write)
  local number = digits(call('INCR', PREFIX .. 'last-run'))
  local parent = write.parent and loadRun(write.parent)
  local run = {
    id = write.id, number = number, workflow = write.workflow, parent = write.parent,
    family = parent and parent.family or number, requires = write.requires, status = 'running', updatedAt = write.at,
    owner = write.claimed and ME or '', fence = write.claimed and 1 or 0, lastMessage = '0',
  }
  loaded[run.id] = run
  call('HSET', key('run', run.id), 'number', number, 'workflow', run.workflow, 'family', run.family,
    'requires', run.requires, 'status', 'running', 'updatedAt', write.at, 'owner', run.owner, 'fence', run.fence,
    'lastMessage', '0', 'version', write.version, 'createdAt', write.at, 'input', write.input, 'options', write.options,
    given('parent', run.parent))
  index(run)
  countInFamily(run, 1)
  if write.claimed then call('SADD', key('held', ME), run.id) else makeDue(run, 0) end
  showGraph(run, write.graph, true)
  for _, record in ipairs(write.records) do addRecord(run, record) end
end

-- { status, at, output?, error? }
checks.setStatus = checkLease
function effects.setStatus(write)
  local run, hash = loadRun(write.id), key('run', write.id)
  local wasUnfinished = isUnfinished(run)
  if run.status ~= write.status then
    unindex(run)
    run.status = write.status
    index(run)
    if wasUnfinished ~= isUnfinished(run) then countInFamily(run, wasUnfinished and -1 or 1) end
  end
  run.updatedAt = write.at
  call('HDEL', hash, 'output', 'error')
  call('HSET', hash, 'status', write.status, 'updatedAt', write.at, given('output', write.output, given('error', write.error)))
  if not isUnfinished(run) then tell('run:' .. run.id, 'end') end
end

-- { input, options, requires, graph? }
checks.redefineRun = checkLease
function effects.redefineRun(write)
  local run = loadRun(write.id)
  run.requires = write.requires
  call('HSET', key('run', run.id), 'input', write.input, 'options', write.options, 'requires', write.requires)
  showGraph(run, write.graph)
end

-- { wakeAt?, readUpTo? }
function checks.releaseRun(write, draft)
  local refusal = checkLease(write, draft)
  draft[key('run', write.id)] = false
  return refusal
end

function effects.releaseRun(write)
  release(loadRun(write.id), write.wakeAt, write.readUpTo)
end

-- { record }
function checks.record(write, draft)
  return checkLease(write, draft) or checkPosition(write.id, write.record, draft)
end

function effects.record(write)
  addRecord(loadRun(write.id), write.record)
end

-- { lastId, lines, started }
checks.events = checkLease
function effects.events(write)
  local run = loadRun(write.id)
  call('ZADD', key('events', run.id), write.lastId, write.lines)
  for _, shown in ipairs(write.started) do showStep(run, shown) end
  showEvents(run, write.lines)
  tell('run:' .. run.id, 'events')
end

-- { topicAndValue }. The holder is told [run's id, id of the message before, message?].
function effects.post(write)
  local run = loadRun(write.id)
  if not run then return end
  -- Ids follow the clock, so that none is used again in a fork of the run, or after Redis has lost its last writes.
  local before = run.lastMessage
  run.lastMessage = digits(math.max(before + 1, nowUs()))
  local message = '[' .. run.lastMessage .. ',' .. write.topicAndValue .. ']'
  call('ZADD', key('inbox', run.id), run.lastMessage, message)
  call('HSET', key('run', run.id), 'lastMessage', run.lastMessage)
  if not isUnfinished(run) then return end
  if run.owner == '' then return makeDue(run, 0) end
  call('SADD', key('nudged', run.owner), run.id)
  local pushed = #message <= LONGEST_PUSHED_MESSAGE and ',' .. message or ''
  tell('inbox:' .. run.owner, '[' .. cjson.encode(run.id) .. ',' .. before .. pushed .. ']')
end

-- { accounts: { id, key, limit? }[], amount }. It has no id of its own.
function checks.charge(write, draft)
  for i, account in ipairs(write.accounts) do
    local name = key('account', account.id, account.key)
    local spent = draft[name] or tonumber(call('HGET', key('spent', account.id), account.key) or 0)
    if account.limit and spent + write.amount > account.limit then
      return { refused = 'budget', account = i - 1, spent = digits(spent) }
    end
    draft[name] = spent + write.amount
    account.total = digits(draft[name])
  end
end

function effects.charge(write)
  for _, account in ipairs(write.accounts) do call('HSET', key('spent', account.id), account.key, account.total) end
end
`;
