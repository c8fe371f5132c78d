/** What every other part uses. `main.ts` describes the arguments. */
export const BASICS: string = /* lua */ `
local call = redis.call
local PREFIX, READABLE, CHANNEL, ME = ARGV[1], ARGV[2], ARGV[3], ARGV[4]

-- A request has a change, a view, or both. A change may give a small outcome, which is stored and passed to the view.
local changes, views = {}, {}
-- A write has a check, which changes nothing but its commit's draft and may give a refusal, and an effect, which cannot fail.
local checks, effects = {}, {}

-- The kind comes first and the first of two names has its length, so no names can make the same key.
local function key(kind, name, second)
  if second then return PREFIX .. kind .. ':' .. #name .. ':' .. name .. ':' .. second end
  return PREFIX .. kind .. ':' .. name
end

-- Lua's own conversion keeps only 14 digits.
local function digits(number)
  return string.format('%.0f', number)
end

local microseconds
local function nowUs()
  if not microseconds then
    local time = call('TIME')
    microseconds = time[1] * 1000000 + time[2]
  end
  return microseconds
end

local function nowMs()
  return math.floor(nowUs() / 1000)
end

-- Polling makes up for news that the server's access rules forbid.
local function tell(topic, news)
  redis.pcall('PUBLISH', CHANNEL .. topic, news)
end

-- Has a key removed when the run is.
local function tieToRun(runId, tied)
  call('SADD', key('keys-of', runId), tied)
end

-- Adds the { member, score } pairs of a reply WITHSCORES to a list.
local function addScored(list, reply, source)
  for i = 1, #reply, 2 do list[#list + 1] = { reply[i], tonumber(reply[i + 1]), source } end
end

local function byScore(a, b)
  return a[2] < b[2]
end
`;
