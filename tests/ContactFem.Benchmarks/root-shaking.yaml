format: 1
title: The dovetail of examples/dovetail-3d.yaml with 1,000 contact points, shaken through its first resonance

parameters: {shaking: 20 N, layers: 19}

mesh: {file: ../../meshes/dovetail-3d.geo, set: {size: 0.3, layers: $layers}}
model: solid

materials:
  steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3}
parts: {blade: steel, disk: steel}

supports:
  - {at: symmetry, fix: [z]}
  - {at: disk-base, fix: [x, y]}
  - {at: disk-sides, fix: [x]}

contacts:
  left: {surface: blade-left, against: disk-left, friction: 0.7, tangential-stiffness: 1e4 MPa/mm}
  right: {surface: blade-right, against: disk-right, friction: 0.7, tangential-stiffness: 1e4 MPa/mm}

loads:
  spin: {type: spin, at: blade, axis: z, through: [0 mm, -200 mm, 0 mm]}
  shake: {type: force, at: blade-tip, direction: x}

steps:
  - {name: run-up, type: static, increments: 2, loads: {spin: 12000 rpm}}
  - {name: sweep, type: harmonic-balance, frequencies: {from: 1600 Hz, to: 1900 Hz, points: 20}, damping: 0.5 %, loads: {shake: $shaking}}

evaluate:
  resonance: {type: resonance, step: sweep, at: blade-tip, direction: x}
