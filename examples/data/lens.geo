// A strip of sand, 100 m by 30 m, with an elliptic lens of tight rock.
// gmsh -2 lens.geo writes lens.msh.
SetFactory("OpenCASCADE");

Rectangle(1) = {0, 0, 0, 100, 30};
Disk(2) = {50, 15, 0, 13, 7};

// Cutting the two against each other makes their triangles share nodes along the lens's rim.
BooleanFragments{ Surface{1, 2}; Delete; }{}

lens() = Surface In BoundingBox{36, 7, -1, 64, 23, 1};
sand() = Surface{:};
sand() -= lens();

// Gmsh saves only what is in a physical group, and the case file uses these names.
Physical Surface("sand") = {sand()};
Physical Surface("tight rock") = {lens()};
Physical Curve("inlet") = Curve In BoundingBox{-1, -1, -1, 1, 31, 1};
Physical Curve("outlet") = Curve In BoundingBox{99, -1, -1, 101, 31, 1};

Mesh.MeshSizeMax = 2.5;
