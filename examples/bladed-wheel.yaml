format: 1
title: The modes of a spinning wheel from one sector, and where engine orders meet them

parameters: {sectors: 12, speed: 30000 rpm}

mesh: {file: ../meshes/bladed-wheel.geo, set: {sectors: $sectors, kept: 1}}
model: plane-stress

materials:
  steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3}
parts: {wheel: steel}

supports:
  - {at: bore, fix: [x, y]}

constraints:
  - {type: cyclic-symmetry, surface: cut-a, against: cut-b, sectors: $sectors, axis: z}

loads:
  spin: {type: spin, axis: z}

steps:
  - {name: run-up, type: static, loads: {spin: $speed}}
  - {name: modes, type: modal, count: 2, nodal-diameters: all}

evaluate:
  modes: {type: modes, step: modes}
  campbell: {type: campbell, step: modes, vary: speed, from: 0 rpm, to: 60000 rpm, engine-orders: [4, 7]}
