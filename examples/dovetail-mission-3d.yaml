format: 1
title: A solid dovetail through ten legs and 10⁷ cycles of vibration, to a life in flights
assumptions:
  - The geometry and the loads are made up. The friction and the fatigue data are typical of a rotor steel, and not measured.
  - A force at the tip stands for the vibration, and the disk's own spin is left out.

parameters: {shaking: 50 N, friction: 0.7, size: 0.15 mm, layers: 2}  # 0.045 mm and 8 layers give 101,358 unknowns

mesh: {file: ../meshes/dovetail-3d.geo, set: {size: $size, layers: $layers}}
model: solid

materials:
  steel:
    young: 206 GPa
    poisson: 0.3
    density: 7800 kg/m^3
    strain-life: {strength: 1400 MPa, strength-exponent: -0.085, ductility: 0.5, ductility-exponent: -0.62}
parts: {blade: steel, disk: steel}

supports:
  - {at: symmetry, fix: [z]}
  - {at: disk-base, fix: [x, y]}
  - {at: disk-sides, fix: [x]}

contacts:
  left: {surface: blade-left, against: disk-left, friction: $friction}
  right: {surface: blade-right, against: disk-right, friction: $friction}

loads:
  spin: {type: spin, at: blade, axis: z, through: [0 mm, -200 mm, 0 mm]}
  shake: {type: force, at: blade-tip, direction: x}

steps:
  - name: flight
    type: mission
    legs:
      - {name: start, loads: {spin: 3000 rpm}}
      - {name: idle, loads: {spin: 5000 rpm}, vibration: {loads: {shake: 0.2 * $shaking}, cycles: 1e6}}
      - {name: take-off, loads: {spin: 12000 rpm}, vibration: {loads: {shake: 0.5 * $shaking}, cycles: 2e4}}
      - {name: climb, loads: {spin: 11000 rpm}, vibration: {loads: {shake: 0.3 * $shaking}, cycles: 1e6}}
      - {name: resonance, loads: {spin: 10400 rpm}, vibration: {loads: {shake: $shaking}, cycles: 500}}
      - {name: cruise, loads: {spin: 10000 rpm}, vibration: {loads: {shake: 0.2 * $shaking}, cycles: 8e6}}
      - {name: descent, loads: {spin: 6000 rpm}}
      - {name: approach, loads: {spin: 8000 rpm}}
      - {name: reverse, loads: {spin: 11000 rpm}}
      - {name: stop, loads: {spin: 500 rpm}}

evaluate:
  start: {type: nucleation, step: flight, contact: right, material: steel, criterion: smith-watson-topper, averaging: {line: 0.05 mm}}
  growth:
    type: crack-growth
    step: flight
    path: {edge-of: right}
    crack: {shape: semi-elliptical, depth-to-length: 0.15, from: 0.05 mm, to: 1 mm}
    law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}
    closure: {opening-ratio: 0}
    threshold: {effective-range: 3 MPa*m^0.5}
