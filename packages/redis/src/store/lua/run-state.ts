/**
 * A run's state, and the indexes that follow from it.
 *
 *   run:{id}                        hash: the fields below, and version, createdAt, input, options, output and error
 *   by-status:{status}              sorted sets of ids, by the runs' numbers
 *   by-workflow:{workflow}:{status}
 *   by-parent:{id}:{status}
 *   held:{owner}, nudged:{owner}    sets: the runs that a process holds, and those of them with unread messages
 *   due:{requires}, needs           sorted set of unheld runs by their time, and the set of such `requires`
 *   families                        hash: how many runs are unfinished, by the number of their outermost ancestor
 *   finished, spared:{family}       sorted sets by time: runs to prune, and those that wait for their family's end
 */
export const RUN_STATE: string = /* lua */ `
local loaded = {}
local soonestDue

-- Gives the run or false. It is read once for each call of the script. No owner is ''.
local function loadRun(id)
  if loaded[id] == nil then
    local f = call('HMGET', key('run', id), 'number', 'workflow', 'parent', 'family', 'requires', 'status', 'updatedAt',
      'owner', 'fence', 'lastMessage')
    loaded[id] = f[1] and {
      id = id, number = f[1], workflow = f[2], parent = f[3], family = f[4], requires = f[5], status = f[6],
      updatedAt = f[7], owner = f[8], fence = tonumber(f[9]), lastMessage = f[10],
    }
  end
  return loaded[id]
end

local function isUnfinished(run)
  return run.status == 'running' or run.status == 'waiting'
end

local function indexesOf(run)
  local status = run.status
  return { key('by-status', status), key('by-workflow', run.workflow, status),
    run.parent and key('by-parent', run.parent, status) or nil }
end

local function index(run)
  for _, each in ipairs(indexesOf(run)) do call('ZADD', each, run.number, run.id) end
end

local function unindex(run)
  for _, each in ipairs(indexesOf(run)) do call('ZREM', each, run.id) end
end

local function countInFamily(run, change)
  if call('HINCRBY', PREFIX .. 'families', run.family, change) > 0 then return end
  call('HDEL', PREFIX .. 'families', run.family)
  local spared = call('ZRANGE', key('spared', run.family), 0, -1, 'WITHSCORES')
  for i = 1, #spared, 2 do call('ZADD', PREFIX .. 'finished', spared[i + 1], spared[i]) end
  if #spared > 0 then call('DEL', key('spared', run.family)) end
end

local function makeDue(run, at)
  call('ZADD', key('due', run.requires), at, run.id)
  call('SADD', PREFIX .. 'needs', run.requires)
  soonestDue = math.min(soonestDue or at, at)
end

local function hold(run)
  if isUnfinished(run) then
    call('ZREM', key('due', run.requires), run.id)
    if call('EXISTS', key('due', run.requires)) == 0 then call('SREM', PREFIX .. 'needs', run.requires) end
  else
    call('ZREM', PREFIX .. 'finished', run.id)
    call('ZREM', key('spared', run.family), run.id)
  end
  run.owner, run.fence = ME, run.fence + 1
  call('HSET', key('run', run.id), 'owner', ME, 'fence', run.fence)
  call('SADD', key('held', ME), run.id)
  call('SREM', key('nudged', ME), run.id)
end

-- An unfinished run is due at wakeAt, if that is given, or at once if it has messages after readUpTo that were not taken.
local function release(run, wakeAt, readUpTo)
  local wasNudged = call('SREM', key('nudged', run.owner), run.id) == 1
  call('SREM', key('held', run.owner), run.id)
  run.owner = ''
  call('HSET', key('run', run.id), 'owner', '')
  if not isUnfinished(run) then call('ZADD', PREFIX .. 'finished', run.updatedAt, run.id)
  elseif wasNudged and tonumber(run.lastMessage) > (readUpTo or 0) then makeDue(run, 0)
  elseif wakeAt then makeDue(run, wakeAt) end
end

-- The draft has the fence of each run that its commit has created, and false for one that it has released.
local function checkLease(write, draft)
  local fence = draft[key('run', write.id)]
  if fence == nil then
    local run = loadRun(write.id)
    fence = run and run.owner == ME and run.fence
  end
  if fence ~= write.fence then return { refused = 'lease', name = write.id } end
end
`;
