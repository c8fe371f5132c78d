/** The copies that people read with redis-cli. Nothing depends on them, so a key of another type only loses the copy. */
export const READABLE_KEYS: string = /* lua */ `
local try = redis.pcall
local STEP_HEAD = '^{"status":"([%a_]+)","updated_at":"([^"]*)",()'

local function isShown(run)
  return string.sub(run.workflow, 1, 7) ~= 'remote:'
end

local function graphOf(run)
  return READABLE .. 'workflow_graph:' .. run.id
end

-- Gives a step's status, the time of that, and the rest of its JSON.
local function readStep(run, step)
  local entry = try('HGET', graphOf(run), step)
  if type(entry) ~= 'string' then return end
  local status, at, rest = string.match(entry, STEP_HEAD)
  return status, at, rest and string.sub(entry, rest)
end

local function stepEntry(status, at, rest)
  return '{"status":"' .. status .. '","updated_at":"' .. at .. '",' .. rest
end

-- graph: { at, steps: { step, rest }[] }. Steps that were there before keep their status.
local function showGraph(run, graph, isNew)
  if not graph or not isShown(run) then return end
  local entries = {}
  for i, step in ipairs(graph.steps) do
    local status, at
    if not isNew then status, at = readStep(run, step.step) end
    entries[i] = stepEntry(status or 'pending', at or graph.at, step.rest)
  end
  call('DEL', graphOf(run))
  for i, step in ipairs(graph.steps) do call('HSET', graphOf(run), step.step, entries[i]) end
  tieToRun(run.id, graphOf(run))
end

-- shown: { step, status, at, output?, summary? }
local function showStep(run, shown)
  if not shown or not isShown(run) then return end
  local status, at, rest = readStep(run, shown.step)
  -- Events are written late, so the news of a start can follow the step's end.
  local isStale = shown.status == 'in_progress' and status and status ~= 'pending' and at >= shown.at
  if rest and not isStale then call('HSET', graphOf(run), shown.step, stepEntry(shown.status, shown.at, rest)) end
  if not shown.output then return end
  local output = READABLE .. 'step_output:' .. run.id .. ':' .. shown.step
  try('HSET', output, 'output', shown.output, 'summary', shown.summary, 'timestamp', shown.at)
  tieToRun(run.id, output)
end

-- Those of a step on another node go out on the channel of the run that the step belongs to.
local function showEvents(run, lines)
  while not isShown(run) and run.parent and loadRun(run.parent) do run = loadRun(run.parent) end
  for line in string.gmatch(lines, '[^\\n]+') do try('PUBLISH', READABLE .. 'trace_events:' .. run.id, line) end
end

-- With no value, the document has gone.
local function showDocument(collection, name, value)
  if collection ~= 'ltm' then return end
  if value then call('SET', READABLE .. 'ltm:' .. name, value) else call('DEL', READABLE .. 'ltm:' .. name) end
end
`;
