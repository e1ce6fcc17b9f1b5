format: 1
title: The amplification of a hundred mistuned wheels, for each of three scatters
case: bladed-wheel-mistuned.yaml
vary:
  scatter: [0.2 %, 0.5 %, 2 %]
samples:
  count: 100
  seed: 1
  of:
    seed: {distribution: uniform, from: 0, to: 1}
collect: [mistuned.amplification]
