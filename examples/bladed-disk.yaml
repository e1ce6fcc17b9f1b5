format: 1
title: A bladed disk, from an engine order to the fretting life of its dovetail
assumptions:
  - The geometry and the loads are made up. The friction and the fatigue data are typical of a rotor steel, and not measured.
  - A force at the tip stands for the wakes of eight vanes.

parameters:
  speed: 10090 rpm   # where the eighth order meets the first mode
  wake: 1.2 N
  size: 0.02 mm

mesh: {file: ../meshes/bladed-disk.geo, set: {sectors: 24, size: $size}}
model: plane-strain
thickness: 15 mm

materials:
  steel:
    young: 206 GPa
    poisson: 0.3
    density: 7800 kg/m^3
    strain-life: {strength: 1400 MPa, strength-exponent: -0.085, ductility: 0.5, ductility-exponent: -0.62}
parts: {blade: steel, disk: steel}

supports:
  - {at: bore, fix: [x, y]}

constraints:
  - {type: cyclic-symmetry, surface: cut-left, against: cut-right, sectors: 24, axis: z}

contacts:
  left: {surface: blade-left, against: disk-left, friction: 0.7}
  right: {surface: blade-right, against: disk-right, friction: 0.7}

loads:
  spin: {type: spin, axis: z}
  wake: {type: force, at: tip, direction: x}

steps:
  - {name: run-up, type: static, loads: {spin: $speed}}
  - {name: modes, type: modal, count: 2}
  - {name: sweep, type: harmonic, engine-order: 8, frequencies: {from: 1000 Hz, to: 1700 Hz}, damping: 0.5 %, loads: {wake: $wake}}
  - name: flight
    type: mission
    legs:
      - {name: resonance, loads: {spin: $speed}, vibration: {response: sweep, duration: 2 s}}
      - {name: full-speed, loads: {spin: 16000 rpm}}
      - {name: stop, loads: {spin: 1000 rpm}}

evaluate:
  modes: {type: modes, step: modes}
  campbell: {type: campbell, step: modes, vary: speed, from: 2000 rpm, to: 16000 rpm, engine-orders: [8, 16], points: 5}
  peak: {type: resonance, step: sweep, at: tip, direction: x}
  mistuned: {type: mistuning, step: sweep, at: tip, direction: x, blade: blade, scatter: 1 %, wheels: 20}
  start: {type: nucleation, step: flight, contact: right, material: steel, criterion: smith-watson-topper, averaging: {line: 0.05 mm}}
  arrest:
    type: crack-arrest
    step: flight
    path: {edge-of: right, search: edges}
    crack: {shape: semi-elliptical, depth-to-length: 0.15, from: 0.05 mm, to: 1 mm}
    threshold: {long-crack: {range: 4 MPa*m^0.5, ratio-exponent: 0.7}}
  life: {type: fretting-life, nucleation: start, arrest: arrest, law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}}
