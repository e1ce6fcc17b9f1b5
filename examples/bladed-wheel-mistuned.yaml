format: 1
title: The response of a wheel to an engine order, tuned and with blades that differ

parameters: {scatter: 0.5 %, seed: 1}

mesh: {file: ../meshes/bladed-wheel.geo, set: {sectors: 12, kept: 1}}
model: plane-stress

materials:
  steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3}
parts: {wheel: steel}

supports:
  - {at: bore, fix: [x, y]}

constraints:
  - {type: cyclic-symmetry, surface: cut-a, against: cut-b, sectors: 12, axis: z}

loads:
  spin: {type: spin, axis: z}
  wake: {type: force, at: tip, direction: y}

steps:
  - {name: run-up, type: static, loads: {spin: 32700 rpm}}
  - {name: sweep, type: harmonic, engine-order: 4, frequencies: {from: 1850 Hz, to: 2400 Hz}, damping: 0.1 %, loads: {wake: 0.1 N}}

evaluate:
  peak: {type: resonance, step: sweep, at: tip, direction: y}
  mistuned: {type: mistuning, step: sweep, at: tip, direction: y, blade: blade, scatter: $scatter, seed: $seed}
