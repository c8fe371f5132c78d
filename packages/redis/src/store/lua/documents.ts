/**
 * Documents and logs.
 *
 *   document:{collection}:{name}   hash: value, version, and the run that it goes with
 *   collection:{collection}        sorted set of names
 *   documents-of:{id}              set of a run's documents, each as `[collection, name]`
 *   log:{name}                     stream, whose ids are the positions. A ledger is under its own name.
 */
export const DOCUMENTS: string = /* lua */ `
local function checkVersion(write, draft, isPut)
  local document = key('document', write.collection, write.key)
  local version = draft[document] or tonumber(call('HGET', document, 'version') or 0)
  if write.ifVersion and write.ifVersion ~= version then
    return { refused = 'version', name = write.key, collection = write.collection }
  end
  write.existed = version > 0
  write.version = isPut and version + 1 or 0
  draft[document] = write.version
end

local function untie(collection, name)
  local document = key('document', collection, name)
  local runId = call('HGET', document, 'run')
  if not runId then return end
  call('SREM', key('documents-of', runId), cjson.encode({ collection, name }))
  call('HDEL', document, 'run')
end

local function removeDocument(collection, name)
  untie(collection, name)
  call('DEL', key('document', collection, name))
  call('ZREM', key('collection', collection), name)
  showDocument(collection, name)
end

-- { collection, key, value, ifVersion?, runId? }
function checks.put(write, draft)
  return checkVersion(write, draft, true)
end

function effects.put(write)
  local collection, name = write.collection, write.key
  local document = key('document', collection, name)
  if write.existed then untie(collection, name) else call('ZADD', key('collection', collection), 0, name) end
  call('HSET', document, 'value', write.value, 'version', digits(write.version))
  if write.runId then
    call('HSET', document, 'run', write.runId)
    call('SADD', key('documents-of', write.runId), cjson.encode({ collection, name }))
  end
  showDocument(collection, name, write.value)
end

-- { collection, key, ifVersion? }
checks.delete = checkVersion
function effects.delete(write)
  if write.existed then removeDocument(write.collection, write.key) end
end

-- { collection, key } gives [value, version], with nothing in it if there is no such document.
function views.getDocument(request)
  return call('HMGET', key('document', request.collection, request.key), 'value', 'version')
end

-- { collection, prefix } gives [name, [value, version]][]. The byte 255 is in no UTF-8 text.
function views.listDocuments(request)
  local collection, prefix = request.collection, request.prefix
  local found = call('ZRANGEBYLEX', key('collection', collection), '[' .. prefix, '(' .. prefix .. '\\255')
  for i, name in ipairs(found) do found[i] = { name, views.getDocument({ collection = collection, key = name }) } end
  return found
end

local function logKey(name)
  return string.sub(name, 1, 8) == 'ledgers:' and READABLE .. name or key('log', name)
end

-- { log, value, keep, runId? }
function checks.append(write, draft)
  local log = logKey(write.log)
  if not draft[log] then
    local last = call('XREVRANGE', log, '+', '-', 'COUNT', 1)[1]
    draft[log] = last and tonumber(string.match(last[1], '%d+')) or 0
  end
  draft[log] = draft[log] + 1
  write.position = digits(draft[log])
end

function effects.append(write)
  local log = logKey(write.log)
  -- Somebody may have emptied the stream by hand, and it would still refuse the positions that it once had.
  if write.position == '1' then call('DEL', log) end
  call('XADD', log, 'MAXLEN', write.keep, write.position .. '-0', 'value', write.value)
  if write.runId then tieToRun(write.runId, log) end
end

-- { log }
function checks.deleteLog(write, draft)
  draft[logKey(write.log)] = 0
end

function effects.deleteLog(write)
  call('DEL', logKey(write.log))
end

-- { log, limit, from } gives the stream's entries, newest first.
function views.readLog(request)
  return call('XREVRANGE', logKey(request.log), '+', request.from, 'COUNT', request.limit)
end
`;
