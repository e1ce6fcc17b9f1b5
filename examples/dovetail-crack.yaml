format: 1
title: A crack that starts at the worst edge of a flank, and grows under the contact
based-on: dovetail-3d.yaml

parameters: {depth: 0.15 mm, final: 1 mm, size: 0.15 mm, layers: 6}

mesh: {file: ../meshes/dovetail-3d.geo, set: {angle: $angle, size: $size, layers: $layers}}

cracks:
  flaw:
    insert: {at: arrest, depth: $depth}

evaluate:
  arrest:
    type: crack-arrest
    step: vibration
    path: {edge-of: right, search: edges}
    crack: {shape: semi-elliptical, depth-to-length: 0.5, from: $depth, to: 2 * $depth}
    threshold: {long-crack: {range: 2.5 MPa*m^0.5}}  # assumed; here it only ranks the edges
  growth:
    type: crack-path
    crack: flaw
    step: vibration
    law: {rate: 1e-11 m/cycle, at: 1 MPa*m^0.5, exponent: 3}  # assumed: usual for steel
    depth: $final
