format: 1
title: A crack that starts at the worst edge of a flank, and grows under the contact with each start

parameters: {speed: 12000 rpm, depth: 0.15 mm, final: 0.55 mm, size: 0.15 mm, layers: 6}

mesh: {file: ../meshes/dovetail-3d.geo, set: {size: $size, layers: $layers}}
model: solid

materials:
  steel: {young: 206 GPa, poisson: 0.3, density: 7800 kg/m^3}
parts: {blade: steel, disk: steel}

supports:
  - {at: symmetry, fix: [z]}
  - {at: disk-base, fix: [x, y]}
  - {at: disk-sides, fix: [x]}

contacts:
  left: {surface: blade-left, against: disk-left, friction: 0.7}
  right: {surface: blade-right, against: disk-right, friction: 0.7}

loads:
  spin: {type: spin, at: blade, axis: z, through: [0 mm, -200 mm, 0 mm]}

steps:
  - {name: start, type: static, increments: 2, loads: {spin: $speed}}

cracks:
  flaw:
    insert: {at: arrest, depth: $depth}

evaluate:
  arrest:
    type: crack-arrest
    step: start
    path: {edge-of: right, search: edges}
    crack: {shape: semi-elliptical, depth-to-length: 0.5, from: $depth, to: 2 * $depth}
    threshold: {long-crack: {range: 2.5 MPa*m^0.5}}  # assumed; here it only ranks the edges
  growth:
    type: crack-path
    crack: flaw
    step: start
    law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}  # assumed: usual for steel
    depth: $final
