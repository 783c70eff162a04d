# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Comparing words, and KMP search
description: |
  First how alike two words are, then how to find one in another without ever stepping back in the text.
  Each topic starts with a problem that the whole class shares, and ends with one of your own.
questions:
  - id: apple
    kind: substrings
    word: APPLE
    points: 2
    prompt: Go by length. A word that occurs twice still counts once.
  - kind: substrings
    points: 2

  - id: banana
    kind: longest-common-substring
    first: banana
    second: cabana
    points: 2
  - kind: longest-common-substring
    points: 2

  - id: unit-costs
    kind: levenshtein
    source: tcat
    target: atcaca
    points: 3
  - id: no-replacing
    kind: levenshtein
    source: tcat
    target: atcaca
    replace: none
    ask: [matrix, distance]
    prompt: The same words, four more times. For each, first decide what changes in the rule for a cell.
  - id: costs-by-symbol
    kind: levenshtein
    source: tcat
    target: atcaca
    insert: {a: 2, other: 1}
    erase: {t: 3, other: 1}
    replace: 2
    ask: [matrix, distance]
    prompt: A step down and a step right no longer cost the same everywhere.
  - id: into-a-substring
    kind: levenshtein
    source: tcat
    target: atcaca
    into: substring
    ask: [matrix, distance]
    prompt: This is approximate search. What does it cost to start further along the target, or to stop early?
  - id: into-a-subsequence
    kind: levenshtein
    source: tcat
    target: atcaca
    into: subsequence
    ask: [matrix, distance]
    prompt: Now any symbol of the target may be passed over.
  - kind: levenshtein
    points: 3

  - id: acceptor
    kind: dfa-diagram
    pattern: aabab
    alphabet: ab
    points: 2
    prompt: Let each state stand for the longest prefix of the pattern that the text so far ends with.
  - id: digits
    kind: kmp-trace
    pattern: 9487
    text: 947892879487
    ask: [table, shifts, compared]
    points: 2
  - id: abababc-run
    kind: kmp-trace
    pattern: abababc
    text: abcababacabababc
    points: 3
    prompt: After a mismatch, the table says how much of the pattern still matches. Do not compare that part again.
  - id: abababc-acceptor
    kind: dfa-diagram
    pattern: abababc
    alphabet: abc
    points: 2
    prompt: The same pattern again. Its π table tells you where the backward arcs go.
  - id: abcbcab-run
    kind: kmp-trace
    pattern: abcbcab
    text: abcabbcabcbcababababcbcab
    points: 3
    prompt: A match does not end the search.
  - kind: kmp-trace
    points: 3

  - id: proof
    kind: free-text
    points: 4
    prompt: |
      Let D(*i*, *j*) be the cell in row *i* and column *j* of the edit-distance matrix, with every edit costing 1.
      Prove by induction that it is the distance from the first *i* symbols of the source to the first *j* of the target.
    rubric:
      - Says what the induction is on, such as *i* + *j*, and states the hypothesis.
      - Shows that row 0 and column 0 are right, since each edit changes the length by one at most.
      - text: Shows that each of the rule's three cases gives a real chain of edits, so the distance is at most D(*i*, *j*).
        points: 2
      - text: Shows, by what a cheapest chain does with the last symbols, that it costs at least as much as one of the three cases.
        points: 2
