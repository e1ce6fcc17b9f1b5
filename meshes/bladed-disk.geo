// One sector of a flat disk, with a blade in its dovetail. The axis is z, and the blade stands along y. Lengths are in mm.
DefineConstant[sectors = 24, size = 0.02];
half = Pi / sectors;

Point(1) = {0, 0, 0};
For k In {0:1}
  side = 1 - 2 * k;
  p = 10 + 20 * k;

  // The disk: the cut, the rim, the slot's mouth, its flank and its floor.
  Point(p) = {side * 50 * Sin(half), 50 * Cos(half), 0};
  Point(p + 1) = {side * 100 * Tan(half), 100, 0};
  Point(p + 2) = {side * 4, 100, 0};
  Point(p + 3) = {side * 4, 97.5, 0};
  Point(p + 4) = {side * 7, 94.5, 0};
  Point(p + 5) = {side * (7 - Sqrt(1.125)), 93 - Sqrt(1.125), 0};
  Point(p + 6) = {side * (7 - Sqrt(1.125)), 94.5 - Sqrt(1.125), 0};
  For i In {0:3}
    Line(p + i) = {p + i, p + i + 1};
  EndFor
  Circle(p + 4) = {p + 4, p + 6, p + 5};

  // The blade: its tip, the fillet at its neck, its flank and its foot.
  Point(p + 10) = {side * 2, 160, 0};
  Point(p + 11) = {side * 3, 96.5 + Sqrt(8), 0};
  Point(p + 12) = {side * (5 - Sqrt(2)), 96.5 + Sqrt(2), 0};
  Point(p + 13) = {side * 6.5, 95, 0};
  Point(p + 14) = {side * 6, 92.5, 0};
  Point(p + 15) = {side * 5, 96.5 + Sqrt(8), 0};
  Line(p + 10) = {p + 10, p + 11};
  Circle(p + 11) = {p + 11, p + 15, p + 12};
  Line(p + 12) = {p + 12, p + 13};
  Line(p + 13) = {p + 13, p + 14};
EndFor
Line(1) = {15, 35};
Circle(2) = {30, 1, 10};
Line(3) = {24, 44};
Line(4) = {40, 20};
Curve Loop(1) = {10:14, 1, -34:-30, 2};
Curve Loop(2) = {-4, 40:43, -3, -23:-20};
Plane Surface(1) = {1};
Plane Surface(2) = {2};

Physical Surface("disk") = {1};
Physical Surface("blade") = {2};
Physical Curve("bore") = {2};
Physical Curve("cut-right") = {10};
Physical Curve("cut-left") = {30};
Physical Curve("disk-right") = {13};
Physical Curve("disk-left") = {33};
Physical Curve("blade-right") = {22};
Physical Curve("blade-left") = {42};
Physical Curve("tip") = {4};

// The cells are finest at the edges of the contacts.
Field[1] = MathEval;
Field[1].F = Sprintf("Min(4, %g + 0.4 * Sqrt(Min((Abs(x) - 4)^2 + (y - 97.5)^2, (Abs(x) - 6.5)^2 + (y - 95)^2)))", size);
Background Field = 1;
Mesh.CharacteristicLengthExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
