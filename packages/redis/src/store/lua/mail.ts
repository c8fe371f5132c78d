/**
 * Mailboxes. A recipient is `@` and its name, or empty for anyone.
 *
 *   mail:{queue}                 stream of all that is not acknowledged, whose ids are numbers
 *   unread:{queue}:{recipient}   sorted set of the numbers that nobody has taken
 *   recipients:{queue}           set of those with unread mail
 *   receipt:{receipt}            hash: queue, taker, and items as `[number, recipient][]`
 *   receipts:{owner}             set of a process's receipts
 */
export const MAIL: string = /* lua */ `
local function offerMail(queue, number, recipient)
  call('ZADD', key('unread', queue, recipient), number, number)
  call('SADD', key('recipients', queue), recipient)
end

-- Gives the queue, the taker and the items, or nothing.
local function readReceipt(receipt)
  local fields = call('HMGET', key('receipt', receipt), 'queue', 'taker', 'items')
  if fields[1] then return fields[1], fields[2], cjson.decode(fields[3]) end
  return nil, nil, {}
end

local function returnMailOf(owner)
  for _, receipt in ipairs(call('SMEMBERS', key('receipts', owner))) do
    local queue, _, items = readReceipt(receipt)
    for _, item in ipairs(items) do offerMail(queue, item[1], item[2]) end
    call('DEL', key('receipt', receipt))
  end
  call('DEL', key('receipts', owner))
end

local function countMail(queue, draft, change)
  local stream = key('mail', queue)
  draft[stream] = (draft[stream] or call('XLEN', stream)) + change
  return draft[stream]
end

-- { queue, recipient, value, capacity }
function checks.sendMail(write, draft)
  if countMail(write.queue, draft, 1) > write.capacity then
    return { refused = 'capacity', name = write.queue, capacity = write.capacity }
  end
end

function effects.sendMail(write)
  local number = digits(call('INCR', PREFIX .. 'last-mail'))
  call('XADD', key('mail', write.queue), number .. '-0', 'value', write.value)
  offerMail(write.queue, number, write.recipient)
end

-- { receipt }
function checks.ackMail(write, draft)
  local queue, _, items = readReceipt(write.receipt)
  if queue and not draft[key('receipt', write.receipt)] then countMail(queue, draft, -#items) end
  draft[key('receipt', write.receipt)] = true
end

function effects.ackMail(write)
  local queue, taker, items = readReceipt(write.receipt)
  if not queue then return end
  for _, item in ipairs(items) do call('XDEL', key('mail', queue), item[1] .. '-0') end
  if call('XLEN', key('mail', queue)) == 0 then call('DEL', key('mail', queue)) end
  call('DEL', key('receipt', write.receipt))
  call('SREM', key('receipts', taker), write.receipt)
end

local function takeOldest(queue, except, limit)
  local isExcepted, oldest, items = {}, {}, {}
  for _, name in ipairs(except) do isExcepted['@' .. name] = true end
  for _, recipient in ipairs(call('SMEMBERS', key('recipients', queue))) do
    if not isExcepted[recipient] then
      local unread = key('unread', queue, recipient)
      addScored(oldest, call('ZRANGEBYSCORE', unread, '-inf', '+inf', 'WITHSCORES', 'LIMIT', 0, limit), recipient)
    end
  end
  table.sort(oldest, byScore)
  for i = 1, math.min(tonumber(limit), #oldest) do
    local number, recipient = oldest[i][1], oldest[i][3]
    local unread = key('unread', queue, recipient)
    call('ZREM', unread, number)
    if call('EXISTS', unread) == 0 then call('SREM', key('recipients', queue), recipient) end
    items[i] = { number, recipient }
  end
  return items
end

-- { queue, except, limit, receipt } gives the values.
function changes.takeMail(request)
  local receipt = key('receipt', request.receipt)
  local taker = call('HGET', receipt, 'taker')
  if taker then
    -- It passes to this process, or its former taker's end would put it back in the queue.
    call('SREM', key('receipts', taker), request.receipt)
  else
    changes.releaseOrphans()
    local items = takeOldest(request.queue, request.except, request.limit)
    if #items == 0 then return end
    call('HSET', receipt, 'queue', request.queue, 'items', cjson.encode(items))
  end
  call('HSET', receipt, 'taker', ME)
  call('SADD', key('receipts', ME), request.receipt)
end

function views.takeMail(request)
  local queue, _, items = readReceipt(request.receipt)
  local values = {}
  for _, item in ipairs(items) do
    local entry = call('XRANGE', key('mail', queue), item[1], item[1])[1]
    if entry then values[#values + 1] = entry[2][2] end
  end
  return values
end
`;
