import { FORMAT_VERSION, RENEWALS_PER_LEASE } from '../protocol.ts';

/**
 * Which processes are alive, by the clock of Redis.
 *
 *   owners          sorted set of processes, by the end of their leases
 *   owner:{owner}   hash: its last batch and outcomes, how often it has lost its runs, and the flags `gone` and `spared`
 *   pulse           hash: when any process last renewed its lease, and by when the next should have
 */
export const OWNERS: string = /* lua */ `
local OWNERS, PULSE = PREFIX .. 'owners', PREFIX .. 'pulse'
local GRACE_MS = 2000
-- A process that was only stalled needs its last outcomes when it comes back.
local REMEMBERED_MS = 86400000

-- If no process has been heard for a while, Redis itself may have been away. Gives the start of such a silence.
local function silentSince()
  local pulse = call('HMGET', PULSE, 'last', 'next')
  return pulse[2] and tonumber(pulse[2]) < nowMs() and tonumber(pulse[1])
end

-- Once for each renewal, or a lone process that is often late would keep the dead alive.
local function deservesGrace(owner, leaseEnd, silence)
  return silence and leaseEnd > silence and not call('HGET', key('owner', owner), 'spared')
end

local function isAlive(owner)
  local leaseEnd = tonumber(call('ZSCORE', OWNERS, owner) or 0)
  if leaseEnd == 0 then return false end
  return owner == ME or leaseEnd > nowMs() or deservesGrace(owner, leaseEnd, silentSince())
end

local function renewLease()
  local now, leaseMs, silence = nowMs(), tonumber(ARGV[5]), silentSince()
  local ending = {}
  if silence then addScored(ending, call('ZRANGEBYSCORE', OWNERS, '-inf', now + GRACE_MS, 'WITHSCORES')) end
  for _, owner in ipairs(ending) do
    if deservesGrace(owner[1], owner[2], silence) then
      call('ZADD', OWNERS, now + GRACE_MS, owner[1])
      call('HSET', key('owner', owner[1]), 'spared', 1)
    end
  end
  call('ZADD', OWNERS, now + leaseMs, ME)
  call('HDEL', key('owner', ME), 'gone', 'spared')
  call('PERSIST', key('owner', ME))
  call('HSET', PULSE, 'last', now, 'next', now + leaseMs * 1.5 / ${RENEWALS_PER_LEASE})
  call('SET', PREFIX .. 'format', ${FORMAT_VERSION}, 'NX')
end

local function releaseRunsOf(owner, asOrphans)
  for _, id in ipairs(call('SMEMBERS', key('held', owner))) do
    local run = loadRun(id)
    if run then
      if asOrphans and isUnfinished(run) then call('HSET', key('run', id), 'orphaned', 1) end
      release(run, 0)
    end
  end
  call('DEL', key('held', owner), key('nudged', owner))
  call('HINCRBY', key('owner', owner), 'losses', 1)
end

local function removeOwner(owner)
  releaseRunsOf(owner, true)
  returnMailOf(owner)
  call('ZREM', OWNERS, owner)
  call('HSET', key('owner', owner), 'gone', 1)
  call('PEXPIRE', key('owner', owner), REMEMBERED_MS)
end

function changes.releaseOrphans()
  for _, owner in ipairs(call('ZRANGEBYSCORE', OWNERS, '-inf', nowMs())) do
    if not isAlive(owner) then removeOwner(owner) end
  end
end

changes.renewLease = renewLease

function changes.leave()
  removeOwner(ME)
end

-- { owner } gives 1 or 0.
function views.isAlive(request)
  return isAlive(request.owner) and 1 or 0
end
`;
