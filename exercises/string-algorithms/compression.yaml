# yaml-language-server: $schema=http://localhost:8080/schema/worksheet.json
title: Compression
description: |
  Huffman's code gives frequent symbols short words. The methods of Lempel and Ziv point back at text already seen.
  Where there is a tie, any best choice gets full marks.
questions:
  - id: abracadabra-code
    kind: huffman
    frequencies: {a: 5, b: 2, r: 2, c: 1, d: 1}
    points: 3
    prompt: These are the counts in `abracadabra`. Keep joining the two lightest trees.
  - kind: huffman
    points: 3

  - id: window
    kind: lz77
    text: abracadabrarray
    window: 7
    points: 3
    prompt: A copy may run on into the very symbols that it writes.
  - kind: lz77
    points: 3
  - id: phrases
    kind: lz78
    text: abracadabrarray
    points: 2
    prompt: Each phrase is an earlier phrase and one symbol more.
  - kind: lz78
    points: 2
  - id: dictionary
    kind: lzw
    text: abababaabba
    points: 2
    prompt: Keep the dictionary beside you. An entry can be used in the step right after it is made.
  - kind: lzw
    points: 2

  - id: no-free-lunch
    kind: free-text
    points: 2
    prompt: Show that no lossless method can make every string of *n* bits shorter.
    rubric:
      - Says that lossless means that different inputs get different outputs.
      - Counts 2ⁿ inputs, but only 2ⁿ − 1 shorter strings.
      - Concludes that two inputs would share an output.
