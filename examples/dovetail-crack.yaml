format: 1
title: A crack that starts at the worst edge of a flank, and grows under the contact with each start
based-on: dovetail-3d.yaml

parameters: {depth: 0.15 mm, final: 0.8 mm, size: 0.15 mm, layers: 6}

mesh: {file: ../meshes/dovetail-3d.geo, set: {angle: $angle, size: $size, layers: $layers}}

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
