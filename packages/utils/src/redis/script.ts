/**
 * Every change to a shared limit, as one atomic step on the server's clock.
 *
 * A machine leases capacity, starts its calls, and then reports what it spent. Nobody else can use
 * the capacity from the lease until one interval after the report. The calls start in between, so
 * the limit holds however slow the link to Redis is. A lease without a report counts as spent in full.
 *
 * A client may send a request again after a lost reply. The lease's id makes that count once.
 *
 * A refused machine queues a claim, and those behind it leave room for that, so none is starved.
 *
 * All is in one hash, which suits a cluster: the field `state`, and a numbered field for each entry
 * in the log of a sliding window. Replies are text, as Redis cuts numbers to integers.
 */
export const script = `
local key, request = KEYS[1], cjson.decode(ARGV[1])
local limit, interval = request.limit, request.interval
local time, saved = redis.call('TIME'), redis.call('HGET', key, 'state')
local state = saved and cjson.decode(saved)
  or { epoch = time[1], now = 0, used = 0, ends = 0, first = 1, last = 0, leases = {}, claims = {} }
-- Counted from the key's birth, to fit the 14 digits that cjson keeps. It never goes back.
local now = math.max(state.now, (time[1] - state.epoch) * 1000 + time[2] / 1000)

local function entry(index) return unpack(cjson.decode(redis.call('HGET', key, index))) end

-- Each algorithm brings state.used up to date, and defines how to spend and how long to wait.
local record, timeToFree
if request.algorithm == 'sliding-window' then
  while state.first <= state.last do
    local expiry, cost = entry(state.first)
    if expiry > now then break end
    redis.call('HDEL', key, state.first)
    state.used = state.first < state.last and state.used - cost or 0
    state.first = state.first + 1
  end
  record = function(cost)
    state.last = state.last + 1
    redis.call('HSET', key, state.last, cjson.encode({ now + interval, cost }))
  end
  timeToFree = function(excess)
    local expiry, cost = now, 0
    for index = state.first, state.last do
      expiry, cost = entry(index)
      excess = excess - cost
      if excess <= 0 then break end
    end
    return expiry - now
  end
elseif request.algorithm == 'token-bucket' then
  state.used = math.max(0, state.used - (now - state.now) * limit / interval)
  record = function() end
  timeToFree = function(excess) return excess * interval / limit end
else
  if now >= state.ends then state.used = 0 end
  record = function() if now >= state.ends then state.ends = now + interval end end
  timeToFree = function() return state.ends - now end
end
state.now = now

local function spend(cost)
  if cost > 0 then
    record(cost)
    state.used = state.used + cost
  end
end

-- A lease that is gone has been counted already, by its report or by its expiry.
local own = request.lease and state.leases[request.lease]
if own then
  state.leases[request.lease] = nil
  spend(request.spent or 0)
end

local leased = 0
for id, lease in pairs(state.leases) do
  if lease.expiry > now then
    leased = leased + lease.amount
  else
    state.leases[id] = nil
    if lease.expiry + interval > now then spend(lease.amount) end
  end
end

local claims, claimed, ahead, place = {}, 0, nil, nil
for _, claim in ipairs(state.claims) do
  if claim.owner == request.owner then
    ahead, place = claimed, #claims + 1
  elseif claim.expiry > now then
    claims[#claims + 1] = claim
    claimed = claimed + claim.amount
  end
end

local granted, wait = 0, 0
if request.need then
  local need, room = request.need + (ahead or claimed), limit - state.used - leased
  if own or need <= room then
    granted = own and own.amount or math.max(request.need, math.min(request.want, room - claimed))
    state.leases[request.lease] = { amount = granted, expiry = now + request.leaseTime }
  else
    -- Leases may come back at any moment, so only what is spent gives a time to wait.
    local excess = state.used + math.min(need, limit) - limit
    if excess > 0 then wait = timeToFree(excess) end
    if request.queue then
      local claim = { owner = request.owner, amount = request.need, expiry = now + wait + request.grace }
      table.insert(claims, place or #claims + 1, claim)
    end
  end
end

state.claims = claims
redis.call('HSET', key, 'state', cjson.encode(state))
local lifetime = math.ceil(interval + request.leaseTime)
if redis.call('PTTL', key) < lifetime then redis.call('PEXPIRE', key, lifetime) end
return { string.format('%.17g', granted), string.format('%.17g', wait) }
`;
