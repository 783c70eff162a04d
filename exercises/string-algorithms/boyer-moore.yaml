# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Boyer–Moore search
description: |
  Compare from the right, and a mismatch can rule out many shifts at once. Build the two tables, then run the search.
questions:
  - id: last-occurrence
    kind: bad-character
    pattern: GCAGAGAG
    alphabet: ACGT
  - id: horspool
    kind: bad-character
    convention: horspool
    pattern: GCAGAGAG
    alphabet: ACGT
    prompt: The same idea, kept as a shift. Think about why the pattern's last symbol is left out.
  - bad-character

  - id: good-suffix
    kind: good-suffix
    pattern: GCAGAGAG
    points: 3
    prompt: Work from the right. Slide the pattern under itself until what has matched agrees, and what has failed differs.
  - kind: good-suffix
    points: 3

  - id: run
    kind: boyer-moore-trace
    pattern: GCAGAGAG
    text: GCATCGCAGAGAGTATACAGTACG
    points: 4
    prompt: Both tables give a safe shift, so take the greater.
  - kind: boyer-moore-trace
    points: 4

  - id: best-case
    kind: free-text
    points: 2
    prompt: |
      Give a pattern of length *m* and a text of length *n* on which Boyer–Moore search makes only about *n*/*m*
      comparisons. Why can no correct search make far fewer?
    rubric:
      - Gives such a pair, for example a text with none of the pattern's symbols.
      - Shows that each shift tried then takes one comparison and moves the pattern on by *m*.
      - Argues that *m* unread symbols in a row could hide an occurrence.
