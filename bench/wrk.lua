-- Sends the requests in a file round and round, and prints the result as JSON. The file has them as raw HTTP with no bodies.
local requests, last, threads = {}, 0, {}
unexpected = 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for text in assert(io.open(args[1], "rb")):read("*a"):gmatch(".-\r\n\r\n") do
    table.insert(requests, text)
  end
end

function request()
  last = last % #requests + 1
  return requests[last]
end

-- By itself, wrk counts only a status of 400 or more as an error.
function response(status)
  if status ~= 200 then
    unexpected = unexpected + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  local failures = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    failures = failures + thread:get("unexpected")
  end
  print(string.format('{"replies":%d,"failures":%d,"seconds":%f,"p99":%f}',
    summary.requests, failures, summary.duration / 1e6, latency:percentile(99) / 1e3))
end
