# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Exact matching
description: |
  Three ways to find a pattern: naively, by the prefix function, and by Z values.
  **On this worksheet, positions count from 1.**
index-base: 1
questions:
  - id: dna
    kind: substring-or-subsequence
    word: atgatgcaat
    candidates: [gatgc, aggt, aaaa, cg]
  - substring-or-subsequence

  - id: naive-bound
    kind: choice
    attempts: 1
    prompt: |
      Naive search looks for every occurrence of a pattern of length *m* in a text of length *n* ≥ *m*.
      How many comparisons of symbols does it make in the worst case?
    options: ["*m*(*n* − *m* + 1)", "*m*(*n* − *m*)", "*n* + *m*", "*n* − *m* + 1"]
    correct: 1
    explanation: |
      There are *n* − *m* + 1 shifts, with at most *m* comparisons at each. A pattern and a text that repeat one and
      the same symbol need them all.
  - id: abxyabxz-naive
    kind: naive-trace
    pattern: abxyabxz
    text: xabxyabxyabxz
    points: 2
  - id: abxyabxz-kmp
    kind: kmp-trace
    pattern: abxyabxz
    text: xabxyabxyabxz
    points: 2
    prompt: The same search by KMP. Notice which shifts it skips, and which comparisons it saves at the last one.
  - kind: naive-trace
    points: 2

  - id: ababaca-steps
    kind: prefix-function-trace
    pattern: ababaca
    points: 3
  - id: ababaca-run
    kind: kmp-trace
    pattern: ababaca
    text: bacbabababacaca
    points: 3
  - kind: prefix-function-trace
    points: 3

  - id: z-table
    kind: z-values
    word: aagcaataaagc
    points: 2
    prompt: Inside a stretch that is known to match the start of the word, earlier values can save you comparisons.
  - kind: z-values
    points: 2
  - id: z-search
    kind: concatenation-search
    method: z
    pattern: aag
    text: caagaagat
    points: 3
    prompt: There is no marker here, so a Z value can be greater than the length of the pattern.
  - kind: concatenation-search
    method: z
    points: 3
