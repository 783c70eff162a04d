# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Searching with an automaton
description: |
  From naive search to the automaton that reads each symbol of the text once. You have two attempts at each question.
attempts: 2
questions:
  - id: abra
    kind: naive-trace
    pattern: ABRA
    text: ABACADABRAC
    stop: first-match
    points: 2
    prompt: The comparison that fails counts too.
  - id: shown-dfa
    kind: dfa-states
    pattern: ABABACA
    text: BCBAABACAABABACAA
    show: diagram
    points: 2
  - kind: dfa-states
    points: 2
  - id: one-column
    kind: dfa-table
    pattern: ABABABC
    alphabet: ABC
    columns: 6
    ask: table
    prompt: Only one column is missing. Which earlier column does it copy?

  - id: aaaab-table
    kind: dfa-table
    pattern: AAAAB
    ask: table
    points: 2
  - id: aaaab-run
    kind: dfa-states
    pattern: AAAAB
    text: AAAAAAAAAAAAAAAAB
    show: pattern
    prompt: Use the automaton that you have just built. Texts like this one are the worst for naive search.
  - id: ababababc-table
    kind: dfa-table
    pattern: ABABABABC
    ask: table
    points: 2
  - id: ababababc-run
    kind: dfa-states
    pattern: ABABABABC
    text: ABABABABABABABABC
    show: pattern
  - kind: dfa-table
    points: 3
  - id: restart-state
    kind: free-text
    points: 2
    prompt: |
      The automaton is built one column at a time, with the help of a *restart state* X. What does X stand for when
      column *j* is built, and why may that column start as a copy of column X?
    rubric:
      - Says that X is the state reached on the first *j* symbols of the pattern without the first, or the length of their longest proper border.
      - Says that after a mismatch the search could only go on from a later shift, so the automaton must act as it would in state X.
      - Notes that X is less than *j*, so its column is already complete.

  - id: all-matches
    kind: find-shifts
    pattern: AAAAA
    text: AAAAAAAA
  - find-shifts
  - id: banabana
    kind: prefix-function
    pattern: banabana
    prompt: Some books call this table `fail`. It holds what the automaton holds, in one row.
  - id: aabaabac
    kind: prefix-function
    pattern: aabaabac
  - prefix-function
