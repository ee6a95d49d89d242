// A vertical section, 500 m by 100 m: an aquifer under a caprock that arches to a crest.
// gmsh -2 dome.geo writes dome.msh.
fine = 6.5;
coarse = 14;

Point(1) = {0, 0, 0};
Point(2) = {500, 0, 0};
Point(3) = {500, 100, 0};
Point(4) = {0, 100, 0};

// The base of the caprock, along which the CO2 travels.
Point(5) = {0, 48, 0};
Point(6) = {130, 58, 0};
Point(7) = {300, 82, 0};
Point(8) = {410, 66, 0};
Point(9) = {500, 56, 0};
Spline(1) = {5, 6, 7, 8, 9};

Line(2) = {5, 1};
Line(3) = {1, 2};
Line(4) = {2, 9};
Line(5) = {9, 3};
Line(6) = {3, 4};
Line(7) = {4, 5};

Curve Loop(1) = {2, 3, 4, -1};
Plane Surface(1) = {1};
Curve Loop(2) = {1, 5, 6, 7};
Plane Surface(2) = {2};

Field[1] = Box;
Field[1].XMin = 100;
Field[1].XMax = 420;
Field[1].YMin = 10;
Field[1].YMax = 85;
Field[1].VIn = fine;
Field[1].VOut = coarse;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

Physical Surface("aquifer") = {1};
Physical Surface("caprock") = {2};
Physical Curve("flanks") = {2, 4};
