// Some sectors of a flat wheel with a blade on each. With kept = sectors it is the whole wheel.
DefineConstant[sectors = 12, kept = 1, bore = 10, rim = 30, tip = 70];
rays = 3 * kept + (kept < sectors);
Point(1) = {0, 0, 0};
For i In {0:rays - 1}
  angle = 2 * Pi * i / (3 * sectors);
  Point(1000 + i) = {bore * Cos(angle), bore * Sin(angle), 0};
  Point(2000 + i) = {rim * Cos(angle), rim * Sin(angle), 0};
  Line(1000 + i) = {1000 + i, 2000 + i};
  Transfinite Curve{1000 + i} = 7;
  If (i % 3 > 0)
    Point(3000 + i) = {tip * Cos(angle), tip * Sin(angle), 0};
    Line(2000 + i) = {2000 + i, 3000 + i};
    Transfinite Curve{2000 + i} = 11;
  EndIf
EndFor
For i In {0:3 * kept - 1}
  next = (i + 1) % rays;
  Circle(3000 + i) = {1000 + i, 1, 1000 + next};
  Circle(4000 + i) = {2000 + i, 1, 2000 + next};
  Transfinite Curve{3000 + i, 4000 + i} = 3;
  Curve Loop(1000 + i) = {1000 + i, 4000 + i, -1000 - next, -3000 - i};
  Plane Surface(1000 + i) = {1000 + i};
  If (i % 3 == 1)
    Circle(5000 + i) = {3000 + i, 1, 3000 + next};
    Transfinite Curve{5000 + i} = 3;
    Curve Loop(2000 + i) = {2000 + i, 5000 + i, -2000 - next, -4000 - i};
    Plane Surface(2000 + i) = {2000 + i};
  EndIf
EndFor
Transfinite Surface{:};
Recombine Surface{:};
Mesh.ElementOrder = 2;
Physical Surface("wheel") = Surface{:};
Physical Surface("blade") = {2001};
Physical Curve("tip") = {5001};
Physical Curve("bore") = {3000:3000 + 3 * kept - 1};
If (kept < sectors)
  Physical Curve("cut-a") = {1000};
  Physical Curve("cut-b") = {1000 + rays - 1};
EndIf
