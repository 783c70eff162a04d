# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Periods and strict borders
description: |
  Every border of a word gives a period, and every period a safe shift. Morris and Pratt shift by the smallest; Knuth's
  strict borders also skip the shifts that are sure to fail on the same symbol.
questions:
  - id: periods
    kind: periods
    word: abacabacab
    prompt: A word of length *m* has the period *p* just when it has a border of length *m* − *p*.
  - periods

  - id: mp-run
    kind: kmp-trace
    convention: mp-next
    pattern: abacabacab
    text: ababacabadab
    ask: [table, shifts, compared, comparisons, delay]
    points: 3
  - id: kmp-run
    kind: kmp-trace
    convention: kmp-next
    pattern: abacabacab
    text: ababacabadab
    ask: [table, shifts, compared, comparisons, delay]
    points: 3
    prompt: The same search with strict borders. Watch what happens at the symbol `d`.
  - kind: prefix-function
    convention: kmp-next
    points: 2

  - id: overlap
    kind: overlap
    text: ababacabadab
    pattern: abacabacab
    prompt: Where did the searches above stand when the text ran out?
  - overlap
  - id: strict
    kind: strict-borders
    pattern: abacabacabacc
    length: 11
    points: 2
  - kind: strict-borders
    points: 2
  - id: fibonacci
    kind: kmp-trace
    convention: kmp-next
    pattern: abaababaabaababaaba
    text: abaababaabac
    ask: [table, shifts, compared, delay]
    points: 3
    prompt: |
      This pattern is a prefix of the Fibonacci word, on which even strict borders make the search wait longest.
      The text ends before the pattern could match.

  - id: fine-wilf
    kind: fine-wilf
    p: 5
    q: 8
    points: 2
    prompt: For the witness, join the positions that are 5 or 8 apart, and give each group a symbol.
  - kind: fine-wilf
    points: 2
  - id: ananas
    kind: dfa-arcs
    pattern: ananas
    points: 2
    prompt: There are never more such arcs than the pattern has symbols.
  - kind: dfa-arcs
    points: 2

  - id: bounds
    kind: choice
    attempts: 1
    prompt: Morris–Pratt search looks for a pattern of length *m* in a text of length *n*. Which of these always hold?
    options:
      - It makes at most 2*n* comparisons in all.
      - It makes at most *m* comparisons on any one symbol of the text.
      - It makes at most *n* comparisons in all.
      - It makes at most two comparisons on any one symbol of the text.
    correct: [1, 2]
    explanation: |
      Each comparison moves on either the place in the text or the shift, and neither passes *n*. One symbol of the text
      can meet each symbol of the pattern once: search for `aaaa` in `aaab`.
