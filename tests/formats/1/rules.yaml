format: 1
source: mine
title: An engine's manual
rules:
  - id: mine.twice
    section: '2.1'
    strength: interpretation
    text: An interval repeats the atom before it.
    outdated:
      - manual: Version 1
        said: There are no intervals.
        today: There are.
        case: twice[aa]
    question:
      number: 99
      title: Which iteration a group reports
      problem: The manual does not say.
      case: twice[aa]
      readings:
        '(0,2)(1,2)': The last one.
      proposal: Say that it is the last.
