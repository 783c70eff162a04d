# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Borders and the prefix function
description: |
  A **border** of a word both begins and ends it. Here you find borders by eye, then all at once with the prefix
  function π, and then search with nothing but that table.
questions:
  - id: ababa
    kind: borders
    word: ababa
    ask: [prefixes, suffixes, borders, longest]
    points: 2
    prompt: List the prefixes and the suffixes, and see which are in both lists. The two copies of a border may overlap.
  - id: abacab
    kind: borders
    word: abacab
    ask: [prefixes, suffixes, borders, longest]
    points: 2
  - kind: borders
    points: 2

  - id: table
    kind: prefix-function
    pattern: AACAAADACAAC
    points: 2
    prompt: When the longest border cannot be extended, try the next longest before you give up.
  - id: chain-of-11
    kind: border-chain
    pattern: AACAAADACAAC
    length: 11
    prompt: A border of a border is a border. So the chain lists every border of this prefix, longest first.
  - id: chain-of-12
    kind: border-chain
    pattern: AACAAADACAAC
    length: 12
  - kind: prefix-function
    points: 2
  - border-chain
  - kind: spot-the-error
    of: prefix-function
  - kind: construct
    goal: prefix-function
    prompt: Now the other way round. A value above 0 tells you which earlier symbol to repeat.

  - id: marker
    kind: concatenation-search
    method: pi
    pattern: ACA
    text: AACACAGACA
    points: 3
    prompt: The marker is in neither word, so no border can be longer than the pattern. Look for those that are as long.
  - kind: concatenation-search
    method: pi
    points: 3
