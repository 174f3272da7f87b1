// JavaScript's RegExp, passed off as a POSIX engine through Leftmost's protocol.
//
//     leftmost check -e 'cmd:node examples/regexp_engine.js'
//
// RegExp takes the first match that it finds and not the longest, so the check fails: `a|ab` on
// `ab` should give (0,2). To test a library of your own, call it in place of RegExp.

const readline = require("node:readline");

// Where the two syntaxes part: [[:alpha:]], []a], [\] and (?.
const NOT_JAVASCRIPT = /\[[:.=]|\[\^?\]|\[[^\]]*\\|\(\?/;

function reply({ pattern, subjects }) {
  if (NOT_JAVASCRIPT.test(pattern)) return { unsupported: "RegExp has another syntax for this" };
  let regexp;
  try {
    regexp = new RegExp(pattern, "ds");
  } catch (error) {
    return { error: error.message };
  }
  // An unset group is undefined, which JSON writes as null.
  return { results: subjects.map((subject) => regexp.exec(subject)?.indices ?? null) };
}

const say = (message) => console.log(JSON.stringify(message));

say({
  protocol: 1,
  name: "node-regexp",
  version: process.versions.node,
  dialects: ["ere"],
  flags: [],
  locales: ["C"],
  observes: "groups",
});
readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const request = JSON.parse(line);
  say({ id: request.id, ...reply(request) });
});
