# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: First steps
description: |
  A short tour of the course: find a pattern by eye, then with a table and an automaton, then compare two words.
  Everyone gets problems of their own. A slip costs you once: what follows rightly from it still earns marks.
questions:
  - kind: find-shifts
    prompt: Slide the pattern along the text, one symbol at a time. Occurrences may overlap.
  - kind: prefix-function
    points: 2
    prompt: Work from left to right. Each value is at most one more than the one before it.
  - kind: dfa-table
    points: 3
    prompt: State *j* means that the last *j* symbols read are the first *j* of the pattern, and no more than *j* are.
  - kind: dfa-states
    points: 2
  - kind: longest-common-substring
    points: 2
    prompt: A **substring** is one unbroken stretch of a word.
  - kind: longest-common-subsequence
    points: 2
    prompt: A **subsequence** keeps the order of the symbols, but may skip some.
  - kind: levenshtein
    points: 3
