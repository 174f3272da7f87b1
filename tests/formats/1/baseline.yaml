# Failures that Leftmost already knows of. Give an entry a `reason` or a `link`:
# --update-baseline keeps those, but not comments.
format: 1
engines:
  'awk:mawk':
    cases:
      'twice[aa]':
        expected: '(0,2)(1,2)'
        observed: 'nomatch'
        reason: 'It has no intervals.'
    findings:
      no-intervals:
        pattern: 'a{0}'
        subject: ''
        reason: ''
