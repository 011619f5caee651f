// Loaded into Node under Wine 8, where a connection fails if TCP keep-alive is asked for, as `fetch` always does.
require('node:net').Socket.prototype.setKeepAlive = function () {
  return this
}
